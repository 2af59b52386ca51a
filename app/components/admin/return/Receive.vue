<script setup lang="ts">
import type { OrderReturn } from '#shared/api'
import { receiveInput } from '#shared/schemas/returns'

const { item, title } = defineProps<{ item: OrderReturn; title: string }>()

const { t } = useI18n()
const { money } = useFormat()
const { can } = useAuth()

const { values, edit, editor } = useRecordForm(receiveInput.required({ lines: true }), {
  initial: () => ({
    lines: item.lines.map(({ id, quantity }) => ({
      id,
      quantity,
      damaged: 0,
      refundInstead: false,
    })),
    refundTo: 'payment' as const,
  }),
  async submit(data) {
    const body = { ...data, expected: await currentQuote() }
    await $fetch(`/api/admin/returns/${item.id}/receive`, { method: 'POST', body })
  },
})

const { quote, warning, currentQuote, reload } = useLiveQuote(
  () => (editor.open.value ? receiveInput.safeParse(values.value).data : undefined),
  body => $fetch(`/api/admin/returns/${item.id}/quote`, { method: 'POST', body }),
)
// The amounts may have changed since they were shown.
watch(editor.form.submitError, reload)

const rows = computed(() =>
  item.lines.map((line, index) => ({ line, chosen: values.value.lines[index]! })),
)

/** Until staff choose, the server does. */
const refundsShipping = computed({
  get: () => values.value.shipping ?? quote.value?.shipping ?? false,
  set(shipping) {
    values.value.shipping = shipping
  },
})
const fee = computed({
  get: () => values.value.fee ?? null,
  set(amount) {
    values.value.fee = amount ?? undefined
  },
})

const destinations = [
  { value: 'payment' as const, label: t('admin.returns.asPaid') },
  { value: 'credit' as const, label: t('admin.orders.storeCredit') },
]
</script>

<template>
  <AppButton icon="i-lucide-package-check" :label="$t('admin.returns.receive')" :action="edit" />
  <AdminEditor button-only :editor :title :label="$t('admin.returns.confirm')">
    <AdminReturnReceivedLine
      v-for="({ line, chosen }, index) in rows"
      :key="line.id"
      v-model:quantity="chosen.quantity"
      v-model:damaged="chosen.damaged"
      v-model:refund-instead="chosen.refundInstead"
      :line
      :index
    />
    <URadioGroup
      v-model="values.refundTo"
      :items="destinations"
      :legend="$t('admin.orders.refundTo')"
    />
    <template v-if="can('orders:write')">
      <FormCheck v-model="refundsShipping" :label="$t('admin.returns.shipping')" />
      <FormNumber
        v-model="fee"
        name="fee"
        :label="$t('returns.fee')"
        :help="$t('admin.returns.feeHelp')"
        optional
      />
    </template>
    <div role="status" class="min-h-12 space-y-1 rounded-lg bg-muted p-3 text-sm text-highlighted">
      <p v-if="warning">{{ warning }}</p>
      <template v-else-if="quote">
        <p v-if="quote.due === 0">{{ $t('admin.returns.evenOrder') }}</p>
        <p v-else-if="quote.due">
          {{ $t('admin.returns.orderWithDue', { due: money(quote.due) }) }}
        </p>
        <p v-if="quote.refund || quote.due === null">
          {{ $t('admin.returns.refunds', { amount: money(quote.refund) }) }}
        </p>
        <p v-if="quote.fee">{{ $t('returns.fee') }}: {{ money(quote.fee) }}</p>
      </template>
    </div>
  </AdminEditor>
</template>
