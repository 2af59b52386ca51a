<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import { fullName } from '#shared/catalog/products'
import type { DashboardLink } from './List.vue'

const { dashboard } = defineProps<{ dashboard: GetResponse<'/api/admin/dashboard'> }>()

const { t } = useI18n()
const { can } = useAuth()
const { money } = useFormat()
const shop = useShopStore()

const tasks = computed(() => {
  const counted = [
    {
      to: '/admin/orders?view=to-ship',
      label: t('admin.dashboard.toShip'),
      figure: dashboard.toShip,
    },
    {
      to: '/admin/orders?view=unpaid',
      label: t('admin.dashboard.unpaid'),
      figure: dashboard.unpaid,
    },
    { to: '/admin/todos', label: t('todos.team'), figure: dashboard.todos },
  ]
  if (can('mail')) {
    const { delayed, failed } = dashboard.mail
    counted.push(
      { to: '/admin/mail?state=waiting', label: t('admin.dashboard.mailDelayed'), figure: delayed },
      { to: '/admin/mail?state=failed', label: t('admin.dashboard.mailFailed'), figure: failed },
    )
  }
  const links: DashboardLink[] = counted.filter(link => link.figure > 0)

  if (dashboard.lacksBankDetails && can('settings')) {
    links.push({ to: '/admin/settings', label: t('admin.dashboard.bankDetails') })
  }
  if (dashboard.lacksInvoiceAddress && can('settings')) {
    links.push({ to: '/admin/settings', label: t('admin.dashboard.invoiceAddress') })
  }
  if (dashboard.lacksPlaceForPickup && can('settings')) {
    links.push({ to: '/admin/settings#tax', label: t('admin.dashboard.placeForPickup') })
  }
  if (!shop.info.sendsMail && can('mail')) {
    links.push({ to: '/admin/connections', label: t('admin.dashboard.mailOff') })
  }
  return links
})

const bestSellers = computed(() =>
  dashboard.bestSellers.map(({ productId, name, units, sales }) => ({
    to: `/admin/products/${productId ?? ''}`,
    label: `${units} × ${name}`,
    figure: money(sales),
  })),
)

const lowStock = computed(() =>
  dashboard.lowStock.map(({ productId, name, title, stock }) => ({
    to: `/admin/products/${productId}`,
    label: fullName(name, title),
    figure: stock,
  })),
)

const missedSearches = computed(() =>
  dashboard.missedSearches.map(({ text, hits }) => ({
    to: `/products?${new URLSearchParams({ q: text })}`,
    label: text,
    figure: hits,
  })),
)
</script>

<template>
  <div class="grid grid-cols-1 gap-4 md:grid-cols-2 2xl:grid-cols-4">
    <AdminDashboardList :title="$t('admin.dashboard.toDo')" :links="tasks" />
    <AdminDashboardList :title="$t('admin.dashboard.best')" :links="bestSellers" />
    <AdminDashboardList :title="$t('admin.dashboard.low')" :links="lowStock" />
    <AdminDashboardList :title="$t('admin.dashboard.missedSearches')" :links="missedSearches" />
  </div>
</template>
