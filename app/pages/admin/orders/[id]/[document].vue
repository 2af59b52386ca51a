<script setup lang="ts">
import { fullName } from '#shared/catalog'

definePageMeta({
  layout: false,
  permission: 'orders:read',
  validate: route =>
    hasIdParam(route) && ['invoice', 'packing-slip'].includes(String(route.params.document)),
})

const { t } = useI18n()
const { money, date } = useFormat()
const { params } = useRoute()

const { data, error } = await useFetch(`/api/admin/orders/${Number(params.id)}`)
const order = required(data, error)

const isInvoice = params.document === 'invoice'

// An order has its invoice once it is paid or shipped. Until then, this page is a pro forma one.
const [invoice] = order.value.documents
if (isInvoice && invoice) await navigateTo(invoice.url, { replace: true })

const title = computed(() => {
  const name = isInvoice ? t('admin.orders.proForma') : t('admin.orders.packingSlip')
  return `${name} #${order.value.number}`
})

const subtitle = computed(() => {
  if (!isInvoice) return order.value.shippingMethod
  if (order.value.fulfilmentStatus === 'cancelled') return t('status.cancelled')
  return t(`status.${order.value.paymentStatus}`)
})

const address = computed(() => (isInvoice && order.value.billingAddress) || order.value.address)

function print() {
  window.print()
}

usePageMeta(() => ({ title: title.value }))
</script>

<template>
  <main id="content" class="mx-auto max-w-3xl space-y-8 p-6 text-sm">
    <div class="flex justify-between print:hidden">
      <UButton
        :to="`/admin/orders/${order.id}`"
        color="neutral"
        variant="ghost"
        icon="i-lucide-arrow-left"
        :label="$t('order.title', { number: order.number })"
      />
      <AppButton icon="i-lucide-printer" :label="$t('order.print')" :action="print" />
    </div>
    <div class="flex flex-wrap justify-between gap-6">
      <div class="min-w-0">
        <ShopLogo class="text-lg" />
        <p class="mt-2 whitespace-pre-line" v-text="order.sellerAddress" />
      </div>
      <div class="text-end">
        <h1 class="title">{{ title }}</h1>
        <p>{{ date(order.createdAt) }}</p>
        <p>{{ subtitle }}</p>
      </div>
    </div>
    <div>
      <OrderAddress :address class="text-base" />
      <p v-if="isInvoice && order.vatNumber">{{ $t('order.vatNumber') }}: {{ order.vatNumber }}</p>
      <p v-if="!isInvoice && address.phone">{{ address.phone }}</p>
    </div>
    <table class="w-full text-end tabular-nums [&_:is(th,td)]:p-2">
      <thead>
        <tr class="border-b border-default">
          <th class="text-start">{{ $t('admin.orders.items') }}</th>
          <th>{{ $t('cart.quantity') }}</th>
          <th v-if="isInvoice">{{ $t('catalog.price') }}</th>
          <th v-if="isInvoice">{{ $t('admin.orders.amount') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="line in order.lines" :key="line.id" class="border-b border-default">
          <td class="text-start wrap-anywhere">
            <bdi class="me-1">{{ fullName(line.name, line.title) }}</bdi>
            <span class="text-muted">{{ line.sku }}</span>
          </td>
          <td>{{ line.quantity }}</td>
          <td v-if="isInvoice">{{ money(line.unitPrice) }}</td>
          <td v-if="isInvoice">{{ money(line.unitPrice * line.quantity) }}</td>
        </tr>
      </tbody>
    </table>
    <div v-if="isInvoice" class="flex flex-wrap justify-between gap-6">
      <div>
        <OrderBankAccount
          v-if="order.bankAccount"
          :account="order.bankAccount"
          :token="order.token"
        />
        <p class="whitespace-pre-line" v-text="order.paymentInstructions" />
      </div>
      <OrderSum :order class="w-64 px-2" />
    </div>
    <p v-else-if="order.note" dir="auto" class="whitespace-pre-line" v-text="order.note" />
  </main>
</template>
