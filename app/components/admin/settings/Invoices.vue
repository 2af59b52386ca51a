<script setup lang="ts">
import type { SettingsInput } from '#shared/schemas/settings'

defineProps<{ nextInvoice: string; nextCreditNote: string }>()
const values = defineModel<SettingsInput>({ required: true })
</script>

<template>
  <AdminPanel id="invoices" :title="$t('order.documents.title')">
    <p class="text-sm text-muted">
      {{ $t('admin.settings.seriesHelp', { invoice: nextInvoice, creditNote: nextCreditNote }) }}
    </p>
    <div class="grid gap-4 sm:grid-cols-2">
      <FormText
        v-model="values.invoicePrefix"
        name="invoicePrefix"
        :label="$t('admin.settings.invoicePrefix')"
      />
      <FormNumber
        v-model="values.invoiceStart"
        name="invoiceStart"
        :digits="0"
        :label="$t('admin.settings.invoiceStart')"
      />
      <FormText
        v-model="values.creditNotePrefix"
        name="creditNotePrefix"
        :label="$t('admin.settings.creditNotePrefix')"
      />
      <FormNumber
        v-model="values.creditNoteStart"
        name="creditNoteStart"
        :digits="0"
        :label="$t('admin.settings.creditNoteStart')"
      />
    </div>
    <FormTextarea
      v-model="values.untaxedNote"
      name="untaxedNote"
      :label="$t('admin.settings.untaxedNote')"
      :help="$t('admin.settings.untaxedNoteHelp')"
      optional
    />
  </AdminPanel>
</template>
