<script setup lang="ts">
import type { GetResponse } from '#shared/api'

defineProps<{ dashboard: GetResponse<'/api/admin/dashboard'> }>()

const { t } = useI18n()
const { can } = useAuth()
const { time } = useFormat()
const confirm = useConfirm()
const shop = useShopStore()

const toConnections = computed(() => {
  if (!can('connections')) return []
  return [{ label: t('admin.connections.title'), to: '/admin/connections' }]
})

const toShipping = computed(() => {
  if (!can('settings')) return []
  return [{ label: t('admin.shipping.new'), to: '/admin/shipping' }]
})

const toPause = computed(() => {
  if (!can('settings')) return []
  return [{ label: t('admin.settings.title'), to: '/admin/settings#pause' }]
})

async function removeTestOrders() {
  const confirmed = await confirm(t('admin.testOrders.remove'), t('admin.testOrders.confirm'))
  if (!confirmed) return

  await $fetch('/api/admin/test-orders', { method: 'DELETE' })
  await refreshNuxtData()
}
</script>

<template>
  <div v-if="dashboard.hasDemo" v-can="'settings'">
    <AdminDemoBanner @removed="refreshNuxtData()" />
  </div>
  <AdminDashboardLastNumbers v-if="dashboard.needsLastNumbers && can('backups')" />

  <UAlert
    v-if="dashboard.mail.isServerFailing"
    color="error"
    variant="subtle"
    icon="i-lucide-mail-warning"
    :title="$t('admin.connections.mailFailing')"
    :actions="toConnections"
  />
  <UAlert
    v-if="dashboard.backupError"
    color="error"
    variant="subtle"
    icon="i-lucide-cloud-off"
    :title="$t('admin.store.failing')"
    :description="dashboard.backupError"
    :actions="toConnections"
    class="wrap-anywhere"
  />
  <UAlert
    v-for="{ kind, message, since } in dashboard.stripeWarnings"
    :key="kind"
    color="error"
    variant="subtle"
    icon="i-lucide-credit-card"
    :title="$t(`admin.dashboard.stripe.${kind}`, { time: time(since), message })"
    :actions="toConnections"
  />
  <UAlert
    v-if="dashboard.lacksShipping"
    color="error"
    variant="subtle"
    icon="i-lucide-truck"
    :title="$t('admin.dashboard.noShipping')"
    :actions="toShipping"
  />
  <UAlert
    v-if="shop.info.pause"
    color="warning"
    variant="subtle"
    icon="i-lucide-pause"
    :title="$t('admin.dashboard.paused')"
    :actions="toPause"
  />
  <AdminSettingsWithdrawalWarning v-if="shop.info.consumerRules && !shop.info.sendsMail" />
  <UAlert
    v-if="dashboard.hasTestOrders && can('settings')"
    color="neutral"
    variant="subtle"
    icon="i-lucide-flask-conical"
    :title="$t('admin.testOrders.notice')"
  >
    <template #actions>
      <AppButton :label="$t('admin.testOrders.remove')" :action="removeTestOrders" />
    </template>
  </UAlert>
</template>
