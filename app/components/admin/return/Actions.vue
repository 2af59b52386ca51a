<script setup lang="ts">
import type { OrderReturn } from '#shared/api'
import { isOpenReturn } from '#shared/orders/returns'
import { answerInput } from '#shared/schemas/returns'

const { item } = defineProps<{ item: OrderReturn; orderNumber: number }>()
const { can } = useAuth()

function accept() {
  return $fetch(`/api/admin/returns/${item.id}/accept`, { method: 'POST', body: {} }).finally(
    refreshNuxtData,
  )
}

const { values, edit, editor } = useRecordForm(answerInput, {
  initial: () => ({ answer: '' }),
  submit: body => $fetch(`/api/admin/returns/${item.id}/decline`, { method: 'POST', body }),
})

const OUTLINE = { color: 'neutral', variant: 'outline' } as const
</script>

<template>
  <div v-if="isOpenReturn(item)" class="flex flex-wrap gap-2 pt-2">
    <AdminReturnReceive
      v-if="can('orders:ship')"
      :item
      :title="$t('admin.returns.of', { number: orderNumber })"
    />
    <template v-if="can('orders:write')">
      <AppButton
        v-if="item.status === 'requested'"
        v-bind="OUTLINE"
        :label="$t('admin.returns.accept')"
        :action="accept"
      />
      <AppButton v-bind="OUTLINE" :label="$t('admin.returns.decline')" :action="edit" />
    </template>
    <AdminEditor
      button-only
      :editor
      :title="$t('admin.returns.decline')"
      :label="$t('admin.returns.decline')"
    >
      <FormTextarea
        v-model="values.answer"
        name="answer"
        :label="$t('admin.returns.answer')"
        optional
      />
    </AdminEditor>
  </div>
</template>
