<script setup lang="ts">
const { user } = useAuth()
const showSavedToast = useSavedToast()
const { data: rules, refresh } = await useFetch('/api/admin/sign-in-rules')

const saving = useApi(async (requireTwoFactor: boolean) => {
  await $fetch('/api/admin/sign-in-rules', { method: 'PUT', body: { requireTwoFactor } }).finally(
    refresh,
  )
  showSavedToast()
})

async function save(requireTwoFactor: boolean) {
  await saving.run(requireTwoFactor)
}
</script>

<template>
  <AdminPanel :title="$t('admin.users.twoFactor')">
    <AppFieldset>
      <USwitch
        :model-value="rules?.requireTwoFactor"
        :disabled="!user?.hasTwoFactor"
        :label="$t('admin.users.requireTwoFactor')"
        @update:model-value="save"
      />
    </AppFieldset>
    <p class="text-sm text-muted">{{ $t('admin.users.requireTwoFactorHelp') }}</p>
    <NuxtLink v-if="!user?.hasTwoFactor" to="/account/security" class="link inline-block text-sm">
      {{ $t('admin.users.yourselfFirst') }}
    </NuxtLink>
  </AdminPanel>
</template>
