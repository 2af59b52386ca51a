<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { nameWithAnswers } from '#shared/questions'
import {
  refundLinesFor,
  quantityIn,
  totalOf,
  totalTaxOf,
  unitsOf,
} from '#shared/orders/refund-lines'
import { refundInput } from '#shared/schemas/orders'
import { canRefund, giftCardShareOf } from '#shared/orders/balance'
import { paymentName } from '#shared/orders/payment-names'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money } = useFormat()

const left = computed(() => order.leftToRefund)
const shippingLeft = computed(() => totalOf(left.value.filter(part => part.lineId === null)))
const hasFreeUnits = computed(() => left.value.some(part => part.quantity > 0 && part.total === 0))
/** A cancelled order may have been paid only in part. */
const maxAmount = computed(() => {
  const { giftCards, other } = order.refundSources
  return Math.min(totalOf(left.value), giftCards + other)
})
const isOffered = computed(() => canRefund(order) && (maxAmount.value > 0 || hasFreeUnits.value))

/** A partly shipped line has two rows: what has not left, and what the buyer has been sent. */
function choicesFor(line: StaffOrder['lines'][number]) {
  const { id } = line
  const name = nameWithAnswers(line)
  const refundable = unitsOf(left.value, id)
  const toShip = Math.min(quantityIn(order.leftToShip, id), refundable)
  const shipped = Math.min(quantityIn(order.leftToReturn, id), refundable)
  if (toShip === 0 || shipped === 0) return [{ id, name, max: refundable, returned: false }]

  return [
    { id, name: t('admin.orders.unitsNotShipped', { name }), max: toShip, returned: false },
    { id, name: t('admin.orders.unitsShipped', { name }), max: shipped, returned: true },
  ]
}

// As they were when the form was opened, so that no row moves under what is typed.
const unitChoices = shallowRef(order.lines.flatMap(choicesFor))

function noUnits() {
  return {
    lines: unitChoices.value.map(({ id, returned }) => ({ id, returned, quantity: 0 })),
    shipping: false,
    restock: false,
  }
}

const { values, edit, editor } = useRecordForm(refundInput, {
  initial: () => ({ ...noUnits(), note: '', refundTo: 'payment' as const }),
  submit(refund) {
    const body = { ...refund, expectedLeft: totalOf(left.value) }
    return $fetch(`/api/admin/orders/${order.id}/refund`, { method: 'POST', body })
  },
})

const kinds = [
  { value: 'units', label: t('admin.orders.items') },
  { value: 'amount', label: t('admin.orders.amount') },
]
const chosenKind = ref('units')

/** A refund is of units or of an amount, and never of both. */
watch(chosenKind, () => Object.assign(values.value, noUnits(), { amount: undefined }))

async function open() {
  const isPartlyPaid = order.paid < order.totals.total
  unitChoices.value = order.lines.flatMap(choicesFor)
  chosenKind.value = isPartlyPaid ? 'amount' : 'units'
  edit()

  // After the change of kind has emptied the form.
  await nextTick()
  if (isPartlyPaid) values.value.amount = maxAmount.value
}

const rows = computed(() =>
  unitChoices.value.map(({ name, max }, index) => ({
    name,
    max,
    chosen: values.value.lines![index]!,
  })),
)

/** By the same function that the server makes the refund by. */
const preview = computed(() => {
  const { amount = 0, lines = [] } = values.value
  const areUnitsLeft = lines.every(({ id }) => quantityIn(lines, id) <= unitsOf(left.value, id))
  const isWithin = amount <= maxAmount.value && areUnitsLeft
  return isWithin && editor.form.valid.value ? refundLinesFor(left.value, values.value) : []
})

const destinations = computed(() => [
  {
    value: 'payment' as const,
    label: paymentName(order.chosenMethod, t),
    description: t(`admin.orders.refundBy.${order.paymentMethod}`),
  },
  {
    value: 'credit' as const,
    label: t('admin.orders.storeCredit'),
    description: t('admin.orders.storeCreditHelp'),
  },
])
const toGiftCards = computed(() => giftCardShareOf(preview.value, order.refundSources))
const rest = computed(() => totalOf(preview.value) - toGiftCards.value)
const isAllToGiftCards = computed(() => toGiftCards.value > 0 && rest.value === 0)
const chosenDestination = computed(() =>
  destinations.value.find(({ value }) => value === values.value.refundTo),
)
const hasGoods = computed(() => order.lines.some(line => !line.giftCard))
const buysGiftCards = computed(() => order.lines.some(line => line.giftCard))
</script>

<template>
  <AppButton
    v-if="isOffered"
    color="neutral"
    variant="outline"
    :label="$t('admin.orders.refund')"
    :action="open"
  />
  <AdminEditor
    button-only
    :editor
    :title="$t('admin.orders.refund')"
    :label="$t('admin.orders.refund')"
  >
    <URadioGroup
      v-model="chosenKind"
      :items="kinds"
      variant="table"
      orientation="horizontal"
      :aria-label="$t('admin.orders.refund')"
      :ui="{ item: 'flex-1' }"
    />
    <template v-if="chosenKind === 'units'">
      <AdminOrderUnits
        v-for="({ name, max, chosen }, index) in rows"
        :key="index"
        v-model="chosen.quantity"
        :name
        :index
        :max
      />
      <FormCheck
        v-if="shippingLeft"
        v-model="values.shipping"
        :label="`${$t('totals.shipping')} (${money(shippingLeft)})`"
      />
      <FormCheck v-if="hasGoods" v-model="values.restock" :label="$t('admin.orders.restock')" />
    </template>
    <FormNumber
      v-else
      v-model="values.amount"
      name="amount"
      :label="$t('admin.orders.amount')"
      :help="$t('admin.orders.upTo', { amount: money(maxAmount) })"
    />
    <p v-if="buysGiftCards" class="text-sm text-muted">{{ $t('admin.orders.onlyUnspent') }}</p>
    <URadioGroup
      v-if="order.refundSources.other > 0 && !isAllToGiftCards"
      v-model="values.refundTo"
      :items="destinations"
      :legend="$t('admin.orders.refundTo')"
    />
    <FormText
      v-model="values.note"
      name="note"
      :label="$t('admin.stock.reason')"
      :help="$t('admin.orders.noteHelp')"
      optional
    />
    <p role="status" class="rounded-lg bg-muted p-3 font-medium text-highlighted">
      {{
        $t('admin.orders.refundSum', {
          total: money(totalOf(preview)),
          tax: money(totalTaxOf(preview)),
        })
      }}
      <span v-if="toGiftCards" class="block font-normal">
        {{ $t('admin.orders.toGiftCards', { amount: money(toGiftCards) }) }}
      </span>
      <span v-if="toGiftCards && rest" class="block font-normal">
        {{ chosenDestination?.label }}: {{ money(rest) }}
      </span>
    </p>
    <AdminOrderMailNote v-if="order.email && totalOf(preview) > 0" />
  </AdminEditor>
</template>
