<script setup lang="ts">
import { DASHBOARD_PERIODS } from '#shared/schemas/orders'

definePageMeta({ layout: 'admin', permission: 'dashboard:read' })

const DEFAULT_DAYS = 30

const { t } = useI18n()
const { can } = useAuth()
const { money } = useFormat()
const route = useRoute()

const days = computed({
  get: () => DASHBOARD_PERIODS.find(count => count === Number(route.query.days)) ?? DEFAULT_DAYS,
  set: count => navigateTo({ query: { days: count } }),
})
const periodChoices = DASHBOARD_PERIODS.map(count => ({
  value: count,
  label: t('admin.dashboard.days', { count }),
}))

const { data, error } = await useFetch('/api/admin/dashboard', { query: { days } })
const dashboard = required(data, error)
const current = computed(() => dashboard.value.current)
const previous = computed(() => dashboard.value.previous)

function averageOrder({ sales, orders }: { sales: number; orders: number }): number {
  return orders === 0 ? 0 : Math.round(sales / orders)
}

const chartTabs = [
  { measure: 'sales' as const, label: t('admin.dashboard.sales') },
  { measure: 'orders' as const, label: t('admin.orders.title') },
]
</script>

<template>
  <AdminPage :title="$t('admin.dashboard.title')">
    <template #actions>
      <AppFieldset>
        <USelect
          v-model="days"
          :items="periodChoices"
          icon="i-lucide-calendar"
          size="md"
          :aria-label="$t('admin.dashboard.period')"
          class="w-36"
        />
      </AppFieldset>
    </template>

    <AdminDashboardAlerts :dashboard />
    <AdminDashboardChecklist v-if="can('settings')" />

    <div class="grid gap-4 sm:grid-cols-3">
      <AdminDashboardStat
        :label="$t('admin.dashboard.sales')"
        icon="i-lucide-banknote"
        :now="current.sales"
        :before="previous.sales"
        :format="money"
        data-testid="sales"
      />
      <AdminDashboardStat
        :label="$t('admin.orders.title')"
        icon="i-lucide-shopping-bag"
        :now="current.orders"
        :before="previous.orders"
        :format="String"
      />
      <AdminDashboardStat
        :label="$t('admin.dashboard.average')"
        icon="i-lucide-chart-pie"
        :now="averageOrder(current)"
        :before="averageOrder(previous)"
        :format="money"
      />
    </div>

    <UCard as="section" :aria-label="$t('admin.dashboard.byDay')" :ui="{ body: 'pt-2 sm:pt-2' }">
      <UTabs :items="chartTabs" variant="link" class="gap-4">
        <template #content="{ item }">
          <AppBoundary>
            <LazyAdminDashboardChart
              hydrate-on-visible
              :current="current.days"
              :previous="previous.days"
              :measure="item.measure"
            />
          </AppBoundary>
        </template>
      </UTabs>
    </UCard>

    <AdminDashboardLists :dashboard />
  </AdminPage>
</template>
