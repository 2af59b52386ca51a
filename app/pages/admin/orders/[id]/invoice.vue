<script setup lang="ts">
import { fullName } from '#shared/catalog/products'

definePageMeta({ layout: false, permission: 'orders:read', validate: hasIdParam })

const { t } = useI18n()
const { money, date } = useFormat()
const { params } = useRoute()

const { data, error } = await useFetch(`/api/admin/orders/${Number(params.id)}`)
const order = required(data, error)

// An order has its invoice once it is paid or shipped. Until then, this page is a pro forma one.
const [invoice] = order.value.documents
if (invoice) await navigateTo(invoice.url, { replace: true })

const title = computed(() => `${t('admin.orders.proForma')} #${order.value.number}`)

const status = computed(() => {
  const { fulfilmentStatus, paymentStatus } = order.value
  return fulfilmentStatus === 'cancelled' ? fulfilmentStatus : paymentStatus
})

usePageMeta(() => ({ title: title.value }))
</script>

<template>
  <AdminOrderPrintPage :order>
    <div class="flex flex-wrap justify-between gap-6">
      <div class="min-w-0">
        <ShopLogo class="text-lg" />
        <p class="mt-2 whitespace-pre-line" v-text="order.sellerAddress" />
      </div>
      <div class="text-end">
        <h1 class="title">{{ title }}</h1>
        <p>{{ date(order.createdAt) }}</p>
        <p>{{ $t(`status.${status}`) }}</p>
      </div>
    </div>
    <div>
      <OrderAddress :address="order.billingAddress ?? order.address" class="text-base" />
      <p v-if="order.vatNumber">{{ $t('order.vatNumber') }}: {{ order.vatNumber }}</p>
    </div>
    <table class="w-full text-end tabular-nums [&_:is(th,td)]:p-2">
      <thead>
        <tr class="border-b border-default">
          <th class="text-start">{{ $t('admin.orders.items') }}</th>
          <th>{{ $t('cart.quantity') }}</th>
          <th>{{ $t('catalog.price') }}</th>
          <th>{{ $t('admin.orders.amount') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="line in order.lines" :key="line.id" class="border-b border-default">
          <td class="text-start wrap-anywhere">
            <bdi class="me-1">{{ fullName(line.name, line.title) }}</bdi>
            <span class="text-muted">{{ line.sku }}</span>
          </td>
          <td>{{ line.quantity }}</td>
          <td>{{ money(line.unitPrice) }}</td>
          <td>{{ money(line.unitPrice * line.quantity) }}</td>
        </tr>
      </tbody>
    </table>
    <div class="flex flex-wrap justify-between gap-6">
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
  </AdminOrderPrintPage>
</template>
