<script setup lang="ts">
import { DASHBOARD_PERIODS } from '#shared/schemas/orders'

definePageMeta({ layout: 'admin', permission: 'dashboard:read' })

const route = useRoute()
const { money } = useFormat()
const days = computed(() => DASHBOARD_PERIODS.find(days => days === Number(route.query.days)) ?? 30)
const { data, error, refresh } = await useFetch('/api/admin/dashboard', { query: { days } })
const board = required(data, error)

const average = ({ sales, orders }: { sales: number; orders: number }) =>
  orders && Math.round(sales / orders)
const measure = ref<'sales' | 'orders'>('sales')
</script>

<template>
  <AdminPage :title="$t('admin.dashboard.title')">
    <template #actions>
      <nav :aria-label="$t('admin.dashboard.period')" class="segments">
        <NuxtLink
          v-for="count in DASHBOARD_PERIODS"
          :key="count"
          :to="{ query: { days: count } }"
          :aria-current="count === days ? 'page' : 'false'"
        >
          {{ $t('admin.dashboard.days', { count }) }}
        </NuxtLink>
      </nav>
    </template>

    <AdminDemoNotice v-if="board.hasDemo" v-can="'settings'" @removed="refresh" />

    <div class="grid gap-4 sm:grid-cols-3">
      <AdminDashboardStat
        :label="$t('admin.dashboard.sales')"
        :now="board.current.sales"
        :before="board.previous.sales"
        :format="money"
        data-testid="sales"
      />
      <AdminDashboardStat
        :label="$t('admin.orders.title')"
        :now="board.current.orders"
        :before="board.previous.orders"
        :format="String"
      />
      <AdminDashboardStat
        :label="$t('admin.dashboard.average')"
        :now="average(board.current)"
        :before="average(board.previous)"
        :format="money"
      />
    </div>

    <AdminPanel :title="$t('admin.dashboard.byDay')">
      <template #actions>
        <div class="segments">
          <button type="button" :aria-pressed="measure === 'sales'" @click="measure = 'sales'">
            {{ $t('admin.dashboard.sales') }}
          </button>
          <button type="button" :aria-pressed="measure === 'orders'" @click="measure = 'orders'">
            {{ $t('admin.orders.title') }}
          </button>
        </div>
      </template>
      <AppBoundary>
        <LazyAdminDashboardChart
          hydrate-on-visible
          :current="board.current.days"
          :previous="board.previous.days"
          :measure
        />
      </AppBoundary>
    </AdminPanel>

    <AdminDashboardLists :board />
  </AdminPage>
</template>
