<script setup lang="ts">
import type { SettingsInput } from '#shared/schemas/settings'

const values = defineModel<SettingsInput>({ required: true })
</script>

<template>
  <AdminPanel id="returns" :title="$t('returns.list')">
    <FormNumber
      v-model="values.returnDays"
      name="returnDays"
      :digits="0"
      :label="$t('admin.returns.days')"
      :help="$t('admin.returns.daysHelp')"
    />
    <FormTextarea
      v-model="values.returnInstructions"
      name="returnInstructions"
      :label="$t('admin.returns.instructions')"
      :help="$t('admin.returns.instructionsHelp')"
      optional
    />
    <FormNumber
      v-model="values.returnFee"
      name="returnFee"
      :label="$t('returns.fee')"
      :help="$t('admin.returns.usualFeeHelp')"
    />
  </AdminPanel>
</template>
