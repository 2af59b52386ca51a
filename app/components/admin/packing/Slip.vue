<script setup lang="ts">
import type { Slip } from '#shared/api'
import { pictureAt } from '#shared/catalog/pictures'

defineProps<{ slip: Slip; sellerAddress: string }>()

const shop = useShopStore()
const { money, date } = useFormat()
</script>

<template>
  <article class="space-y-6 text-sm">
    <div class="flex justify-between gap-6">
      <div class="min-w-0">
        <img
          v-if="shop.info.logoUrl"
          :src="pictureAt(shop.info.logoUrl, 480)"
          alt=""
          class="mb-3 h-12 max-w-48 object-contain [print-color-adjust:exact]"
          :style="{ background: shop.info.look?.logoBackground }"
        />
        <p class="text-lg font-semibold text-highlighted">{{ shop.info.name }}</p>
        <p class="mt-2 whitespace-pre-line" v-text="sellerAddress" />
      </div>
      <div class="text-end">
        <h1 class="title text-primary">{{ $t('admin.orders.packingSlip') }} #{{ slip.number }}</h1>
        <p>{{ date(slip.createdAt) }}</p>
        <p>{{ slip.shippingMethod }}</p>
      </div>
    </div>
    <div>
      <OrderAddress :address="slip.address" class="text-base" />
      <p v-if="slip.address.phone">{{ slip.address.phone }}</p>
    </div>
    <p v-if="slip.cash" class="border-2 border-inverted p-3 text-lg font-semibold text-highlighted">
      {{ $t('admin.packing.collect', { amount: money(slip.cash) }) }}
    </p>
    <AdminPackingItems :heading="$t('admin.packing.inParcel')" :items="slip.items" />
    <AdminPackingItems
      v-if="slip.toFollow.length"
      :heading="$t('admin.packing.toFollow')"
      :items="slip.toFollow"
    />
    <div v-if="slip.note">
      <p class="font-semibold">{{ $t('order.note') }}</p>
      <p dir="auto" class="whitespace-pre-line wrap-anywhere" v-text="slip.note" />
    </div>
  </article>
</template>
