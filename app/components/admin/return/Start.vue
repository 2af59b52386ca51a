<script setup lang="ts">
import type { GetResponse, StaffOrder } from '#shared/api'
import { nameWithAnswers } from '#shared/questions'
import { RETURN_REASONS } from '#shared/orders/returns'
import { returnInput, type ReturnInput } from '#shared/schemas/returns'

type Offered = GetResponse<'/api/admin/variants'>[number]

const { order } = defineProps<{ order: StaffOrder }>()
const { money } = useFormat()

function start(body: Pick<ReturnInput, 'lines' | 'reason'>) {
  return $fetch(`/api/admin/orders/${order.id}/returns`, { method: 'POST', body })
}

function returnAll() {
  return start({ lines: order.returnable, reason: 'withdrawal' }).finally(refreshNuxtData)
}

/** By the id of the line that they replace. */
const replacements = ref<Record<number, Offered | null>>({})

const { values, edit, editor } = useRecordForm(returnInput, {
  initial: () => ({
    lines: order.returnable.map(({ id }) => ({ id, quantity: 0 })),
    reason: order.withdrawn ? 'withdrawal' : 'unwanted',
  }),
  submit({ lines, reason }) {
    const withWishes = lines.map(line => ({
      ...line,
      exchangeFor: replacements.value[line.id]?.variantId,
    }))
    return start({ lines: withWishes, reason })
  },
})

function open() {
  replacements.value = {}
  edit()
}

const rows = computed(() =>
  values.value.lines.map(chosen => {
    const line = order.lines.find(({ id }) => id === chosen.id)!
    const max = order.returnable.find(({ id }) => id === chosen.id)?.quantity ?? 0
    return { chosen, name: nameWithAnswers(line), product: line.name, max }
  }),
)

function search(q: string) {
  return $fetch('/api/admin/variants', { query: { q } })
}

const reasons = choices(RETURN_REASONS, 'returns.reasons')
const OUTLINE = { color: 'neutral', variant: 'outline' } as const
</script>

<template>
  <AppButton
    v-if="order.withdrawn"
    :label="$t('admin.returns.fromWithdrawal')"
    :action="returnAll"
  />
  <AppButton v-bind="OUTLINE" icon="i-lucide-undo-2" :label="$t('returns.title')" :action="open" />
  <AdminEditor button-only :editor :title="$t('returns.title')" :label="$t('admin.returns.start')">
    <div v-for="({ chosen, name, product, max }, index) in rows" :key="chosen.id" class="space-y-2">
      <AdminOrderUnits v-model="chosen.quantity" :name :index :max />
      <FormField
        v-if="chosen.quantity"
        :name="`lines.${index}.exchangeFor`"
        :label="$t('admin.returns.exchangeFor')"
        optional
      >
        <AdminFieldPicker
          v-model="replacements[chosen.id]"
          :search="text => search(text || product)"
          :describe="variant => `${variant.name} · ${money(variant.price!)}`"
          :label="$t('admin.returns.exchangeFor')"
        />
      </FormField>
    </div>
    <FormField name="reason" :label="$t('returns.reason')">
      <FormSelect v-model="values.reason" :items="reasons" />
    </FormField>
    <AdminOrderMailNote v-if="order.email" />
  </AdminEditor>
</template>
