<script setup lang="ts">
import { lastNumbersInput } from '#shared/schemas/backups'

// After a restore that could not tell which numbers had been given out since the backup.

const { data: known } = await useFetch('/api/admin/last-numbers')

const { values, edit, editor } = useRecordForm(lastNumbersInput, {
  initial: () => known.value ?? {},
  submit: body => $fetch('/api/admin/last-numbers', { method: 'PUT', body }),
})
</script>

<template>
  <UAlert
    color="warning"
    variant="subtle"
    icon="i-lucide-history"
    :title="$t('admin.backups.restored')"
  >
    <template #actions>
      <AppButton :label="$t('admin.backups.lastNumbers')" :action="edit" />
    </template>
  </UAlert>

  <AdminEditor
    :editor
    :title="$t('admin.backups.lastNumbers')"
    :description="$t('admin.backups.lastNumbersHelp')"
  >
    <FormText v-model="values.order" name="order" :label="$t('admin.orders.order')" />
    <FormText v-model="values.invoice" name="invoice" :label="$t('order.documents.invoice')" />
    <FormText
      v-model="values.creditNote"
      name="creditNote"
      :label="$t('order.documents.credit_note')"
    />
  </AdminEditor>
</template>
