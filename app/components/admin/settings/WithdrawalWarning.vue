<script setup lang="ts">
const { t } = useI18n()
const { can } = useAuth()

const actions = computed(() => {
  if (!can('settings')) return []
  return [{ label: t('admin.dashboard.mailOff'), to: '/admin/connections' }]
})
</script>

<template>
  <UAlert
    color="warning"
    variant="subtle"
    icon="i-lucide-mail-warning"
    :title="$t('admin.settings.withdrawalNeedsMail')"
    :actions
  />
</template>
