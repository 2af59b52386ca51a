<script setup lang="ts">
import type { Totals } from '#shared/pricing/totals'
import type { TaxLine } from '#shared/pricing/tax'
import { paymentName, type PaymentShare } from '#shared/orders/payment-names'

const {
  taxes = [],
  payments = [],
  taxIncluded,
} = defineProps<{
  totals: Totals
  taxes?: TaxLine[]
  code?: string | null
  /** Before there is an address, shipping and tax are not known. */
  goodsOnly?: boolean
  notShipped?: boolean
  taxIncluded?: boolean
  /** What pays for the total, and what that leaves to pay. */
  payments?: PaymentShare[]
  due?: number
  /** VIES has confirmed the buyer as a business. */
  exempt?: boolean
  refunded?: number
  exchanged?: number
}>()

const { t } = useI18n()
const { money, percent } = useFormat()

const taxRows = computed(() =>
  taxes.map(({ name, rate, amount }) => {
    // An imported order may have an amount and no rate.
    const knownRate = rate === 0 && amount !== 0 ? '' : percent(rate)
    const tax = `${name || t('totals.tax')} ${knownRate}`.trim()
    return { label: taxIncluded ? t('totals.including', { tax }) : tax, amount }
  }),
)

const paymentRows = computed(() =>
  payments.map(payment => ({
    label: t('totals.paidBy', { method: paymentName(payment, t) }),
    amount: payment.amount,
  })),
)
</script>

<template>
  <dl class="space-y-2 text-sm tabular-nums *:flex *:justify-between *:gap-4">
    <div v-if="!goodsOnly || totals.discount">
      <dt>{{ $t('totals.subtotal') }}</dt>
      <dd>{{ money(totals.subtotal) }}</dd>
    </div>
    <div v-if="totals.discount">
      <dt>
        {{ $t('totals.discount') }}
        <span class="text-muted">{{ code }}</span>
      </dt>
      <dd>{{ money(-totals.discount) }}</dd>
    </div>
    <div v-if="!goodsOnly && !notShipped">
      <dt>
        {{ $t('totals.shipping') }}
        <span v-if="!totals.discount" class="text-muted">{{ code }}</span>
      </dt>
      <dd>{{ totals.shipping ? money(totals.shipping) : $t('totals.free') }}</dd>
    </div>
    <div
      v-for="({ label, amount }, index) in taxRows"
      :key="index"
      :class="{ 'text-muted': taxIncluded }"
    >
      <dt>{{ label }}</dt>
      <dd>{{ money(amount) }}</dd>
    </div>
    <div v-if="exempt" class="text-muted">
      <dt>{{ $t('totals.exempt') }}</dt>
      <dd>{{ money(0) }}</dd>
    </div>
    <div
      class="border-default text-base font-semibold text-highlighted not-first:border-t not-first:pt-3"
    >
      <dt>{{ goodsOnly ? $t('totals.goods') : $t('totals.total') }}</dt>
      <dd data-testid="total">{{ money(totals.total) }}</dd>
    </div>
    <div v-for="({ label, amount }, index) in paymentRows" :key="`payment ${index}`">
      <dt>{{ label }}</dt>
      <dd>{{ money(amount) }}</dd>
    </div>
    <div
      v-if="payments.length && due !== undefined"
      class="text-base font-semibold text-highlighted"
    >
      <dt>{{ $t('totals.due') }}</dt>
      <dd data-testid="due">{{ money(due) }}</dd>
    </div>
    <div v-if="exchanged">
      <dt>{{ $t('status.exchanged') }}</dt>
      <dd>{{ money(-exchanged) }}</dd>
    </div>
    <div v-if="refunded">
      <dt>{{ $t('status.refunded') }}</dt>
      <dd>{{ money(-refunded) }}</dd>
    </div>
  </dl>
</template>
