<script setup lang="ts">
import { orderLabel } from '#shared/orders/order'

const { money, date } = useFormat()

const pagination = usePagination({ pageSize: 10 })
const { query } = pagination
const { data, status, error, refresh } = await useFetch('/api/me/orders', { query })
pagination.track(data)
</script>

<template>
  <section class="panel">
    <h2 class="heading">{{ $t('account.orders') }}</h2>
    <AppState :pending="status === 'pending'" :error :empty="!data?.total" @retry="refresh">
      <NuxtLink
        v-for="order in data?.items"
        :key="order.id"
        :to="`/orders/${order.token}`"
        class="flex flex-wrap items-center gap-2 border-default py-4 text-sm not-first:border-t"
      >
        <span class="flex-1 whitespace-nowrap">
          <b class="block font-medium text-highlighted">{{ orderLabel(order) }}</b>
          {{ date(order.createdAt) }}
        </span>
        <OrderStatuses :order />
        <span class="tabular-nums">{{ money(order.totals.total) }}</span>
      </NuxtLink>
      <AppPager :pagination />
      <template #empty>{{ $t('account.noOrders') }}</template>
    </AppState>
  </section>
</template>
