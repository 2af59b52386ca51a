<script setup lang="ts">
import { asksForPayment, awaitsCard, awaitsPayment } from '#shared/orders/order'

const { time } = useFormat()
const shop = useShopStore()
const route = useRoute()

const token = encodeURIComponent(String(route.params.token))
const { data, error, refresh } = await useFetch(`/api/orders/${token}`)
const order = required(data, error)

const title = useOrderTitle(order)
const isCancelled = computed(() => order.value.fulfilmentStatus === 'cancelled')
const isJustConfirmed = computed(() => {
  const hasToPay = awaitsCard(order.value) && !order.value.paymentPending
  return 'placed' in route.query && !hasToPay && !isCancelled.value
})
const buysGiftCards = computed(() => order.value.lines.some(line => line.giftCard))
const awaitsDownloads = computed(
  () => awaitsPayment(order.value) && order.value.lines.some(line => line.hasFiles),
)
const hasReceivedGoods = computed(() => {
  const { unitsShipped, downloads, imported } = order.value
  return !imported && (unitsShipped > 0 || downloads.length > 0)
})

onMounted(() => {
  // Whoever comes from Stripe's success page has left their draft behind.
  if ('placed' in route.query) forgetCheckoutDraft()
})

usePageMeta(() => ({ title: title.value }))
</script>

<template>
  <div class="page max-w-3xl space-y-6 py-10">
    <div>
      <p v-if="isJustConfirmed" class="mb-2 flex items-center gap-2 font-medium text-success">
        <Icon name="i-lucide-circle-check" class="size-5" />
        {{ $t('order.thanks') }}
      </p>
      <h1 class="title">{{ title }}</h1>
      <p class="mt-2 flex flex-wrap items-center gap-2 text-sm text-muted">
        {{ time(order.createdAt) }}
        <OrderStatuses :order />
      </p>
    </div>

    <p v-if="order.paymentFailed" class="panel bg-muted text-sm">{{ $t('order.paymentFailed') }}</p>
    <p v-if="order.withdrawn" class="panel bg-muted text-sm">{{ $t('withdraw.onOrder') }}</p>
    <OrderExchanges :order />
    <template v-if="asksForPayment(order)">
      <OrderPendingPayment v-if="order.paymentPending" :order />
      <OrderDifference v-else-if="awaitsCard(order) && order.original" :order :refresh />
      <OrderCardPayment v-else-if="awaitsCard(order)" :order :refresh />
      <OrderManualPayment v-else :order />
    </template>

    <section v-if="order.downloads.length || awaitsDownloads" class="panel space-y-3">
      <h2 class="heading">{{ $t('orderFiles.title') }}</h2>
      <p v-if="awaitsDownloads" class="text-sm text-muted">{{ $t('orderFiles.oncePaid') }}</p>
      <OrderDownloads v-else :downloads="order.downloads" />
    </section>

    <section v-if="order.returns.length" class="panel space-y-4">
      <h2 class="heading">{{ $t('returns.list') }}</h2>
      <OrderReturn v-for="item in order.returns" :key="item.id" :item>
        <p v-if="item.status === 'requested'">{{ $t('returns.wait') }}</p>
        <template v-if="item.status === 'accepted'">
          <p class="pt-2 font-medium text-highlighted">{{ $t('returns.sendTo') }}</p>
          <p dir="auto" class="text-left whitespace-pre-line" v-text="item.instructions" />
        </template>
      </OrderReturn>
    </section>

    <section v-if="order.shipments.length" class="panel space-y-3">
      <h2 class="heading">{{ $t('order.shipments') }}</h2>
      <OrderShipment v-for="shipment in order.shipments" :key="shipment.id" :order :shipment />
      <UButton
        v-if="order.returnBy"
        :to="`/orders/${token}/return`"
        color="neutral"
        variant="outline"
        :label="$t('returns.title')"
      />
    </section>

    <div class="panel space-y-6">
      <OrderLines :lines="order.lines" :show-shipped="order.unitsToShip > 0" />
      <OrderSum :order />
      <p v-if="buysGiftCards && order.due > 0 && !isCancelled" class="text-sm text-muted">
        {{ $t('giftCard.mailedOncePaid') }}
      </p>
    </div>

    <section v-if="order.documents.length" class="panel space-y-3">
      <h2 class="heading">{{ $t('order.documents.title') }}</h2>
      <OrderDocuments :documents="order.documents" />
    </section>

    <div class="panel grid grid-cols-1 gap-6 text-sm sm:grid-cols-2">
      <section>
        <h2 class="sr-only">{{ $t('checkout.details') }}</h2>
        <p class="mb-4">{{ order.email }}</p>
        <OrderBuyer :order />
      </section>
      <section>
        <h2 class="mb-1 font-medium text-highlighted">{{ $t('totals.shipping') }}</h2>
        <OrderDelivery :order />
      </section>
    </div>
    <div class="flex flex-wrap gap-2">
      <UButton
        v-if="hasReceivedGoods"
        :to="`/orders/${token}/review`"
        color="neutral"
        variant="outline"
        :label="$t('reviewForm.write')"
      />
      <UButton
        :to="`/message?order=${token}`"
        color="neutral"
        variant="outline"
        :label="$t('contact.aboutOrder')"
      />
    </div>
    <p class="text-sm text-muted">{{ $t('order.keep') }}</p>
    <NuxtLink
      v-if="shop.info.consumerRules && !isCancelled"
      :to="{ path: '/withdraw', query: { order: order.importedName ?? order.number } }"
      class="link inline-block text-sm"
    >
      {{ $t('nav.withdraw') }}
    </NuxtLink>
  </div>
</template>
