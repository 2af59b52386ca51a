<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { fullName } from '#shared/catalog'
import { randomKey } from '#shared/keys'
import { portionsFor, totalOf, totalTaxOf, unitsOf } from '#shared/portions'
import { refundInput } from '#shared/schemas/orders'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const { money } = useFormat()
const orders = useOrdersStore()

const left = computed(() => order.leftToRefund)
const shippingLeft = computed(() => totalOf(left.value.filter(part => part.lineId === null)))
const canRefund = computed(() => order.paymentStatus !== 'unpaid' && totalOf(left.value) > 0)

function noUnits() {
  return {
    lines: order.lines.map(({ id }) => ({ id, quantity: 0 })),
    shipping: false,
    restock: false,
  }
}

const { values, edit, editor } = useRecordForm(refundInput, {
  initial: () => ({ ...noUnits(), note: '', key: randomKey() }),
  submit: refund => orders.refund(order.id, { ...refund, expectedLeft: totalOf(left.value) }),
})

const kinds = [
  { value: 'units', label: t('admin.orders.items') },
  { value: 'amount', label: t('admin.orders.amount') },
]
const chosenKind = ref('units')

/** A refund is of units or of an amount, and never of both. */
watch(chosenKind, () => Object.assign(values.value, noUnits(), { amount: undefined }))

function open() {
  chosenKind.value = 'units'
  edit()
}

const rows = computed(() =>
  order.lines.map((line, index) => ({
    name: fullName(line.name, line.title),
    max: unitsOf(left.value, line.id),
    chosen: values.value.lines![index]!,
  })),
)

/** By the same function that the server makes the refund by. */
const preview = computed(() => {
  const { amount = 0 } = values.value
  const isWithin =
    amount <= totalOf(left.value) && rows.value.every(row => row.chosen.quantity <= row.max)
  return isWithin && editor.form.valid.value ? portionsFor(left.value, values.value) : []
})
</script>

<template>
  <AppButton
    v-if="canRefund"
    color="neutral"
    variant="outline"
    :label="$t('admin.orders.refund')"
    :action="open"
  />
  <AdminEditor
    :editor
    :title="$t('admin.orders.refund')"
    :label="$t('admin.orders.refund')"
    :description="$t(`admin.orders.refundBy.${order.paymentMethod}`)"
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
        :key="chosen.id"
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
      <FormCheck v-model="values.restock" :label="$t('admin.orders.restock')" />
    </template>
    <FormNumber
      v-else
      v-model="values.amount"
      name="amount"
      :label="$t('admin.orders.amount')"
      :help="$t('admin.orders.upTo', { amount: money(totalOf(left)) })"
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
    </p>
  </AdminEditor>
</template>
