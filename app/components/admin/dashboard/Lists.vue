<script setup lang="ts">
import type { Reply } from '#shared/api'
import { fullName } from '#shared/catalog'

const { board } = defineProps<{ board: Reply<'/api/admin/dashboard'> }>()
const { t } = useI18n()
const { can } = useAuth()
const shop = useShopStore()
const { money } = useFormat()

const lists = computed(() => [
  {
    title: t('admin.dashboard.toDo'),
    lines: [
      {
        to: '/admin/orders?fulfilment=open',
        label: t('admin.dashboard.toShip'),
        figure: board.toShip,
      },
      {
        to: '/admin/orders?payment=unpaid',
        label: t('admin.dashboard.unpaid'),
        figure: board.unpaid,
      },
      { to: '/admin/todos', label: t('todos.team'), figure: board.todos },
      {
        to: '/admin/settings',
        label: t('admin.dashboard.bankDetails'),
        figure: board.lacksBankDetails && can('settings') ? '→' : 0,
      },
      {
        to: '/admin/mail',
        label: t('admin.dashboard.mailOff'),
        figure: !shop.info.sendsMail && can('mail') ? '→' : 0,
      },
    ].filter(line => line.figure),
  },
  {
    title: t('admin.dashboard.best'),
    lines: board.bestSellers.map(({ productId, name, units, sales }) => ({
      to: `/admin/products/${productId ?? ''}`,
      label: `${units} × ${name}`,
      figure: money(sales),
    })),
  },
  {
    title: t('admin.dashboard.low'),
    lines: board.lowStock.map(({ productId, name, title, stock }) => ({
      to: `/admin/products/${productId}`,
      label: fullName(name, title),
      figure: stock,
    })),
  },
])
</script>

<template>
  <div class="grid grid-cols-1 gap-4 md:grid-cols-3">
    <AdminPanel v-for="{ title, lines } in lists" :key="title" :title>
      <ul v-if="lines.length" class="-mx-2 text-sm">
        <li v-for="({ to, label, figure }, index) in lines" :key="index">
          <NuxtLink :to class="flex justify-between gap-3 rounded-md px-2 py-1.5 hover:bg-elevated">
            <span class="truncate">{{ label }}</span>
            <b class="font-medium text-highlighted tabular-nums">{{ figure }}</b>
          </NuxtLink>
        </li>
      </ul>
      <p v-else class="text-sm text-muted">{{ $t('admin.dashboard.none') }}</p>
    </AdminPanel>
  </div>
</template>
