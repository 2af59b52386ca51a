<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'orders:read', validate: hasIdParam })

const orders = useOrdersStore()
const id = Number(useRoute().params.id)

const { data, error, refresh } = await useFetch(`/api/admin/orders/${id}`)
const order = required(data, error)
const paymentMethod = computed(() => order.value.manualMethod ?? order.value.paymentMethod)

// Also after a refused change, which means that someone else has moved the order on.
watch(
  () => orders.revision,
  () => refresh(),
)
</script>

<template>
  <AdminPage
    :title="$t('order.title', { number: order.number })"
    :back="{ to: '/admin/orders', label: $t('admin.orders.title') }"
  >
    <template #actions><AdminOrderActions v-can="'orders:write'" :order /></template>
    <AdminOrderWarnings :order />
    <div class="grid grid-cols-1 items-start gap-4 md:grid-cols-[minmax(0,1fr)_19rem]">
      <div class="space-y-4">
        <AdminPanel :title="$t('admin.orders.items')">
          <template #actions><OrderStatuses :order /></template>
          <OrderLines :lines="order.lines" />
          <OrderSum :order />
        </AdminPanel>
        <AdminOrderRefunds v-if="order.refunds.length" :refunds="order.refunds" />
        <AdminOrderHistory :order />
      </div>
      <div class="space-y-4 text-sm">
        <AdminPanel :title="$t('admin.orders.customer')">
          <a :href="`mailto:${order.email}`" class="link block">{{ order.email }}</a>
          <OrderBuyer :order />
          <p v-for="field in order.addressProblems" :key="field" class="text-warning">
            {{ $t('admin.orders.checkAddress', { field: $t(`address.${field}`) }) }}
          </p>
          <p v-if="order.mailFailure" class="wrap-anywhere text-error">
            {{ $t('admin.orders.mailFailed', { reason: order.mailFailure }) }}
          </p>
          <div v-if="order.userId" v-can="'users'">
            <NuxtLink :to="`/admin/users/${order.userId}`" class="link">
              {{ $t('account.title') }}
            </NuxtLink>
          </div>
        </AdminPanel>
        <AdminPanel :title="$t('admin.orders.delivery')">
          <OrderDelivery :order />
          <p>{{ $t(`payment.${paymentMethod}`) }}</p>
          <div class="flex flex-wrap gap-2">
            <UButton
              v-if="!order.documents.length"
              :to="`/admin/orders/${id}/invoice`"
              color="neutral"
              variant="outline"
              icon="i-lucide-printer"
              :label="$t('admin.orders.proForma')"
            />
            <UButton
              :to="`/admin/orders/${id}/packing-slip`"
              color="neutral"
              variant="outline"
              icon="i-lucide-printer"
              :label="$t('admin.orders.packingSlip')"
            />
          </div>
        </AdminPanel>
        <AdminPanel v-if="order.documents.length" :title="$t('order.documents.title')">
          <OrderDocuments :documents="order.documents" />
        </AdminPanel>
      </div>
    </div>
  </AdminPage>
</template>
