<script setup lang="ts">
import type { StaffOrder } from '#shared/api'
import { linesQuoteInput } from '#shared/schemas/desk'

const { order } = defineProps<{ order: StaffOrder }>()
const orders = useOrdersStore()

/** A product that has been deleted can no longer be priced, and is left out. */
function itemsOfOrder() {
  return order.lines.flatMap(({ variantId, quantity }) =>
    variantId ? { variantId, quantity } : [],
  )
}

const { values, edit, editor } = useRecordForm(linesQuoteInput, {
  initial: () => ({ items: itemsOfOrder(), shippingMethodId: null }),
  async submit(data) {
    const expectedTotal = await agreedTotal()
    await orders.changeLines(order.id, { ...data, expectedTotal, version: order.version })
  },
})

const { quote, problem, agreedTotal, reload } = useDeskQuote(
  () => (editor.open.value ? linesQuoteInput.safeParse(values.value).data : undefined),
  body => $fetch(`/api/admin/orders/${order.id}/quote`, { method: 'POST', body }),
)
// A price may have changed since it was shown.
watch(editor.form.failure, reload)
</script>

<template>
  <div>
    <p v-if="order.documents.length" class="text-sm text-muted">{{ $t('admin.desk.invoiced') }}</p>
    <AppButton
      v-else
      color="neutral"
      variant="outline"
      icon="i-lucide-pencil"
      :label="$t('admin.desk.changeItems')"
      :action="edit"
    />
    <AdminEditor
      :editor
      :title="$t('admin.desk.changeItems')"
      :description="$t('admin.desk.itemsHelp')"
    >
      <AdminDeskItems v-model="values.items" :lines="order.lines" :quote />
      <AdminDeskTotals v-model="values.shippingMethodId" :quote :problem />
    </AdminEditor>
  </div>
</template>
