<script setup lang="ts">
const { t } = useI18n()
const user = useUserStore()
const signOut = useApi(user.signOut)

const items = computed(() => [
  [
    { label: t('nav.myAccount'), icon: 'i-lucide-user-round', to: '/account' },
    { label: t('account.security'), icon: 'i-lucide-shield-check', to: '/account/security' },
    { label: t('todos.title'), icon: 'i-lucide-list-todo', to: '/todos' },
  ],
  [{ label: t('auth.signOut'), icon: 'i-lucide-log-out', onSelect: () => signOut.run() }],
])
</script>

<template>
  <UDropdownMenu :items :modal="false" :ui="{ content: 'w-(--reka-dropdown-menu-trigger-width)' }">
    <UButton
      :label="user.current?.name"
      :avatar="{ alt: user.current?.name }"
      trailing-icon="i-lucide-chevrons-up-down"
      color="neutral"
      variant="ghost"
      block
    />
  </UDropdownMenu>
</template>
