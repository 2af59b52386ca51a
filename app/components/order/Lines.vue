<script setup lang="ts" generic="Shown extends CartLine | OrderLine">
import type { CartLine, OrderLine } from '#shared/api'

/** Only a cart's line can have a problem, and only an order's a history. */
type Line = Shown &
  Partial<Pick<CartLine, 'problem' | 'maxQuantity'>> &
  Partial<Pick<OrderLine, 'refunded' | 'exchanged' | 'shipped'>>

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
    <li v-for="(line, index) in lines" :key="index" class="flex items-start gap-3">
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
        <OrderLineNotes :line />
        <slot :line />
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
