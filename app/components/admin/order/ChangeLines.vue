<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { fullName } from '#shared/catalog/products'
import { linesQuoteInput } from '#shared/schemas/order-entry'

const { order } = defineProps<{ order: StaffOrder }>()

/** A gift card keeps its recipient, so it is treated as a line whose product is gone. */
const linesWithoutProduct = computed(() =>
  order.lines.filter(line => line.variantId === null || line.giftCard),
)

function itemsOfOrder() {
  return order.lines.flatMap(({ variantId, quantity, giftCard }) =>
    variantId && !giftCard ? { variantId, quantity } : [],
  )
}

const { values, edit, editor } = useRecordForm(linesQuoteInput, {
  initial: () => ({
    items: itemsOfOrder(),
    linesWithoutProduct: linesWithoutProduct.value.map(({ id, quantity }) => ({ id, quantity })),
    shippingMethodId: null,
  }),
  async submit(data) {
    const expectedTotal = await agreedTotal()
    const body = { ...data, expectedTotal, version: order.version }
    await $fetch(`/api/admin/orders/${order.id}/lines`, { method: 'PUT', body })
  },
})

const { quote, warning, agreedTotal, reload } = useLiveQuote(
  () => (editor.open.value ? linesQuoteInput.safeParse(values.value).data : undefined),
  body => $fetch(`/api/admin/orders/${order.id}/quote`, { method: 'POST', body }),
)
// A price may have changed since it was shown.
watch(editor.form.submitError, reload)

/** These can only become fewer. */
const rowsWithoutProduct = computed(() =>
  values.value.linesWithoutProduct!.flatMap(chosen => {
    const line = linesWithoutProduct.value.find(({ id }) => id === chosen.id)
    return line ? { chosen, name: fullName(line.name, line.title), max: line.quantity } : []
  }),
)
</script>

<template>
  <div>
    <p v-if="order.isInvoiced" class="text-sm text-muted">{{ $t('admin.orderEntry.invoiced') }}</p>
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
      :description="$t('admin.orderEntry.itemsHelp')"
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
      <AdminOrderMailNote v-if="order.email" />
    </AdminEditor>
  </div>
</template>
