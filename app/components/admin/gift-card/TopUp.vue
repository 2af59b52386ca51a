<script setup lang="ts">
import { topUpInput } from '#shared/schemas/gift-cards'

const { id } = defineProps<{ id: number }>()

const { t } = useI18n()

const signs = [
  { value: 1, label: t('admin.giftCards.add') },
  { value: -1, label: t('admin.giftCards.takeOff') },
]
const sign = ref(1)

const { values, edit, editor } = useRecordForm(topUpInput, {
  initial: () => ({ amount: 0, note: '' }),
  submit({ amount, note }) {
    const body = { amount: sign.value * amount, note }
    return $fetch(`/api/admin/gift-cards/${id}/top-up`, { method: 'POST', body })
  },
})

function open() {
  sign.value = 1
  edit()
}
</script>

<template>
  <AppButton icon="i-lucide-plus" :label="$t('admin.giftCards.topUp')" :action="open" />
  <AdminEditor button-only :editor :title="$t('admin.giftCards.topUp')">
    <URadioGroup
      v-model="sign"
      :items="signs"
      variant="table"
      orientation="horizontal"
      :aria-label="$t('admin.giftCards.topUp')"
      :ui="{ item: 'flex-1' }"
    />
    <FormNumber v-model="values.amount" name="amount" :label="$t('admin.orders.amount')" />
    <FormText
      v-model="values.note"
      name="note"
      :label="$t('admin.stock.reason')"
      :help="$t('admin.orders.noteHelp')"
      optional
    />
  </AdminEditor>
</template>
