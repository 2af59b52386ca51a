<script setup lang="ts">
import { awaitsPayment } from '#shared/orders/order'

definePageMeta({ layout: false, validate: hasIdParam })

const { params } = useRoute()
const token = encodeURIComponent(String(params.token))

const path = `/api/orders/${token}/documents/${Number(params.id)}` as const

const { data, error } = await useFetch(path)
const document = required(data, error)

// How to pay is no part of the invoice, which never changes.
const { data: order } = await useFetch(`/api/orders/${token}`)
const isDue = computed(() => order.value?.manualMethod && awaitsPayment(order.value))

function print() {
  window.print()
}

usePageMeta(() => ({ title: document.value.title }))
</script>

<template>
  <main
    id="content"
    class="min-h-dvh bg-muted p-3 sm:p-8 print:min-h-0 print:bg-transparent print:p-0"
  >
    <div class="mx-auto mb-4 flex max-w-3xl items-center justify-between gap-4 print:hidden">
      <NuxtLink :to="`/orders/${token}`" class="link py-1 text-sm">{{ $t('order.view') }}</NuxtLink>
      <div class="flex gap-2">
        <UButton
          :to="`${path}/pdf`"
          external
          download
          color="neutral"
          variant="outline"
          icon="i-lucide-download"
          label="PDF"
        />
        <AppButton icon="i-lucide-printer" :label="$t('order.print')" :action="print" />
      </div>
    </div>
    <OrderDocument :document />
    <OrderManualPayment
      v-if="order && isDue"
      :order
      class="mx-auto mt-6 max-w-3xl break-inside-avoid"
    />
  </main>
</template>
