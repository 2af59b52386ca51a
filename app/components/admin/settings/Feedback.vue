<script setup lang="ts">
import type { SettingsInput } from '#shared/schemas/settings'

const values = defineModel<SettingsInput>({ required: true })
</script>

<template>
  <AdminPanel id="feedback" :title="$t('admin.reviews.settings')">
    <FormNumber
      v-model="values.reviewMailDays"
      name="reviewMailDays"
      :digits="0"
      :label="$t('admin.reviews.mailDays')"
      :help="$t('admin.reviews.mailDaysHelp')"
    />
    <FormCheck v-model="values.contactOnProducts" :label="$t('admin.reviews.contactOnProducts')" />
  </AdminPanel>
</template>
