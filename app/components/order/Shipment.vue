<script setup lang="ts">
import type { Order, Shipment } from '#shared/api'
import { fullName } from '#shared/catalog/products'

const { order, shipment } = defineProps<{ order: Order; shipment: Shipment }>()

const { t } = useI18n()
const { date } = useFormat()

const heading = computed(() => {
  const parts = [t('order.sentOn', { date: date(shipment.createdAt) }), shipment.carrier]
  return parts.filter(Boolean).join(' · ')
})

/** A parcel with the whole order needs no list. */
const items = computed(() => {
  if (order.shipments.length === 1 && order.unitsToShip === 0) return []

  return shipment.lines.map(({ id, quantity }) => {
    const { name, title } = order.lines.find(line => line.id === id)!
    return { id, quantity, name: fullName(name, title) }
  })
})

const hasNumber = computed(() => shipment.tracking && shipment.tracking !== shipment.trackingUrl)
</script>

<template>
  <div class="min-w-0 text-sm">
    <p class="font-medium text-highlighted">{{ heading }}</p>
    <p v-for="{ id, quantity, name } in items" :key="id" class="text-muted">
      {{ quantity }} ×
      <bdi>{{ name }}</bdi>
    </p>
    <p v-if="hasNumber" class="wrap-anywhere">
      {{ $t('order.tracking', { tracking: shipment.tracking }) }}
    </p>
    <a
      v-if="shipment.trackingUrl"
      :href="shipment.trackingUrl"
      rel="noreferrer"
      target="_blank"
      class="link inline-block py-0.5"
    >
      {{ $t('order.track') }}
    </a>
  </div>
</template>
