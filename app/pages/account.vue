<script setup lang="ts">
definePageMeta({ permission: 'account' })

const { t } = useI18n()
const { money, date } = useFormat()
const { can } = useAuth()
const shop = useShopStore()
const user = useUserStore()
const orders = useOwnOrdersStore()
const pagination = usePagination(orders)
await pagination.ready

usePageMeta(() => ({ title: t('account.title') }))
</script>

<template>
  <div class="page max-w-6xl py-10">
    <div class="mb-8 flex flex-wrap items-center justify-between gap-4">
      <div class="min-w-0">
        <h1 dir="auto" class="title">{{ user.current?.name }}</h1>
        <p class="text-muted">{{ user.current?.email }}</p>
      </div>
      <div class="flex flex-wrap gap-2">
        <UButton
          v-if="can('dashboard:read')"
          to="/admin"
          icon="i-lucide-layout-dashboard"
          :label="$t('nav.admin')"
        />
        <UButton
          to="/todos"
          color="neutral"
          variant="outline"
          icon="i-lucide-list-checks"
          :label="$t('todos.title')"
        />
        <AppButton
          color="neutral"
          variant="outline"
          icon="i-lucide-log-out"
          :label="$t('auth.signOut')"
          :action="user.signOut"
        />
      </div>
    </div>

    <AccountVerification v-if="shop.info.sendsMail && !user.current?.emailVerified" />
    <div class="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <div class="space-y-6">
        <section class="panel">
          <h2 class="heading">{{ $t('account.orders') }}</h2>
          <AppState
            :pending="pagination.pending.value"
            :error="pagination.error.value"
            :empty="!orders.items.length"
            @retry="pagination.reload"
          >
            <NuxtLink
              v-for="order in orders.items"
              :key="order.id"
              :to="`/orders/${order.token}`"
              class="flex flex-wrap items-center gap-2 border-default py-4 text-sm not-first:border-t"
            >
              <span class="flex-1 whitespace-nowrap">
                <b class="block font-medium text-highlighted">#{{ order.number }}</b>
                {{ date(order.createdAt) }}
              </span>
              <AppStatus :status="order.paymentStatus" />
              <AppStatus :status="order.fulfilmentStatus" />
              <span class="tabular-nums">{{ money(order.totals.total) }}</span>
            </NuxtLink>
            <AppPager :pagination />
            <template #empty>{{ $t('account.noOrders') }}</template>
          </AppState>
        </section>
        <AccountAddress />
      </div>
      <div class="space-y-6">
        <AccountProfile />
        <AccountPreferences />
        <AccountPassword />
        <AccountData />
      </div>
    </div>
  </div>
</template>
