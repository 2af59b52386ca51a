<script setup lang="ts">
import type { CartLine } from '#shared/api'

/** A line of an order or of a cart. Only a cart's can have a problem. */
interface Line extends Pick<CartLine, 'name' | 'title' | 'imageUrl' | 'unitPrice' | 'quantity'> {
  problem?: CartLine['problem']
  maxQuantity?: number
  recipient?: CartLine['recipient']
  refunded?: number
  exchanged?: number
  shipped?: number
}

defineProps<{
  lines: Line[]
  /** For an order of which only some units have left. */
  showShipped?: boolean
}>()
const { money } = useFormat()

function refundedOf({ refunded = 0, exchanged = 0 }: Line): number {
  return refunded - exchanged
}
</script>

<template>
  <ul class="space-y-4 text-sm">
    <li v-for="(line, index) in lines" :key="index" class="flex items-center gap-3">
      <AppPicture :src="line.imageUrl" class="size-14 shrink-0 rounded-lg" />
      <div class="min-w-0 flex-1">
        <p dir="auto" class="text-left font-medium text-highlighted">{{ line.name }}</p>
        <p v-if="line.problem" class="text-error">
          {{ $t(`cart.problem.${line.problem}`, { count: line.maxQuantity }) }}
        </p>
        <p v-else class="text-muted">
          <template v-if="line.title">
            <bdi>{{ line.title }}</bdi>
            ·
          </template>
          {{ line.quantity }} × {{ money(line.unitPrice) }}
        </p>
        <OrderRecipient v-if="line.recipient" :recipient="line.recipient" />
        <p v-if="showShipped && line.shipped" class="text-muted">
          {{ $t('order.unitsShipped', { count: line.shipped }) }}
        </p>
        <p v-if="line.exchanged" class="text-muted">
          {{ $t('order.unitsExchanged', { count: line.exchanged }) }}
        </p>
        <p v-if="refundedOf(line)" class="text-muted">
          {{ $t('order.unitsRefunded', { count: refundedOf(line) }) }}
        </p>
      </div>
      <p v-if="!line.problem" class="tabular-nums">{{ money(line.unitPrice * line.quantity) }}</p>
    </li>
  </ul>
</template>
