<script setup lang="ts">
definePageMeta({ permission: 'account' })

const { t } = useI18n()
const { user, isStaff } = useAuth()

usePageMeta(() => ({ title: t('account.security') }))
</script>

<template>
  <div class="page max-w-2xl space-y-6 py-10">
    <div class="flex flex-wrap items-center justify-between gap-4">
      <h1 class="title">{{ $t('account.security') }}</h1>
      <div class="flex flex-wrap gap-2">
        <UButton
          v-if="isStaff && !user?.needsTwoFactor"
          to="/admin"
          color="neutral"
          variant="outline"
          icon="i-lucide-layout-dashboard"
          :label="$t('nav.admin')"
        />
        <UButton
          to="/account"
          color="neutral"
          variant="outline"
          icon="i-lucide-user-round"
          :label="$t('nav.myAccount')"
        />
      </div>
    </div>
    <p
      v-if="user?.needsTwoFactor"
      role="status"
      class="rounded-lg bg-warning/15 px-4 py-3 text-highlighted"
    >
      {{ $t('security.required') }}
    </p>
    <SecurityTwoFactor />
    <SecuritySessions />
  </div>
</template>
