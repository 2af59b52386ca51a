<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { linesQuoteInput, type LinesInput } from '#shared/schemas/order-entry'
import { canSwapLines, isOneOfAKind } from '#shared/orders/order'
import { quantityIn } from '#shared/orders/refund-lines'
import { nameWithAnswers } from '#shared/questions'

const { order } = defineProps<{ order: StaffOrder }>()

const { money } = useFormat()
const navigateIfStillHere = useNavigateIfStillHere()

/** A paid order's units move to a new order. The gift cards that it has bought stay. */
const isSwap = computed(() => canSwapLines(order))
const lines = computed(() => {
  if (!isSwap.value) return order.lines
  const unsent = order.lines.map(line => ({
    ...line,
    quantity: quantityIn(order.leftToShip, line.id),
  }))
  return unsent.filter(line => line.quantity > 0)
})

const linesWithoutProduct = computed(() => lines.value.filter(isOneOfAKind))

/** After a swap, a variant may be on two lines, at two prices. */
function itemsOfOrder() {
  const quantities = new Map<number, number>()
  for (const { variantId, quantity } of lines.value.filter(line => !isOneOfAKind(line))) {
    if (variantId) quantities.set(variantId, quantity + (quantities.get(variantId) ?? 0))
  }
  return Array.from(quantities, ([variantId, quantity]) => ({ variantId, quantity }))
}

async function swap(body: LinesInput) {
  const { id } = await $fetch(`/api/admin/orders/${order.id}/swap`, { method: 'POST', body })
  editor.open.value = false
  await navigateIfStillHere(`/admin/orders/${id}`)
}

const { values, edit, editor } = useRecordForm(linesQuoteInput, {
  initial: () => ({
    items: itemsOfOrder(),
    linesWithoutProduct: linesWithoutProduct.value.map(({ id, quantity }) => ({ id, quantity })),
    shippingMethodId: null,
  }),
  async submit(data) {
    const seen = await currentQuote()
    const body = { ...data, expectedTotal: seen?.totals.total ?? 0, version: order.version }
    if (isSwap.value) await swap(body)
    else await $fetch(`/api/admin/orders/${order.id}/lines`, { method: 'PUT', body })
  },
})

const { quote, warning, currentQuote, reload } = useLiveQuote(
  () => (editor.open.value ? linesQuoteInput.safeParse(values.value).data : undefined),
  body => $fetch(`/api/admin/orders/${order.id}/quote`, { method: 'POST', body }),
)
// A price may have changed since it was shown.
watch(editor.form.submitError, reload)

/** These can only become fewer. */
const rowsWithoutProduct = computed(() =>
  values.value.linesWithoutProduct!.flatMap(chosen => {
    const line = linesWithoutProduct.value.find(({ id }) => id === chosen.id)
    return line ? { chosen, name: nameWithAnswers(line), max: line.quantity } : []
  }),
)
</script>

<template>
  <div>
    <p v-if="order.isInvoiced && !isSwap" class="text-sm text-muted">
      {{ $t('admin.orderEntry.invoiced') }}
    </p>
    <AppButton
      v-else
      color="neutral"
      variant="outline"
      icon="i-lucide-pencil"
      :label="$t('admin.orderEntry.changeItems')"
      :action="edit"
    />
    <AdminEditor
      button-only
      :editor
      :title="$t('admin.orderEntry.changeItems')"
      :description="isSwap ? $t('admin.orderEntry.swapHelp') : $t('admin.orderEntry.itemsHelp')"
    >
      <AdminOrderUnits
        v-for="({ chosen, name, max }, index) in rowsWithoutProduct"
        :key="chosen.id"
        v-model="chosen.quantity"
        :name
        :index
        :max
      />
      <AdminOrderEntryItems v-model="values.items" :lines="order.lines" :quote />
      <AdminOrderEntryTotals v-model="values.shippingMethodId" :quote :warning />
      <p v-if="quote?.refund" role="status" class="font-medium text-highlighted">
        {{ $t('admin.returns.refunds', { amount: money(quote.refund) }) }}
      </p>
      <AdminOrderMailNote v-if="order.email" />
    </AdminEditor>
  </div>
</template>
