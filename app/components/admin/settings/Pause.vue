<script setup lang="ts">
import type { SettingsInput } from '#shared/schemas/settings'

const values = defineModel<SettingsInput>({ required: true })
</script>

<template>
  <AdminPanel id="pause" :title="$t('pause.title')">
    <FormCheck
      v-model="values.paused"
      :label="$t('admin.pause.paused')"
      :description="$t('admin.pause.pausedHelp')"
    />
    <template v-if="values.paused">
      <FormField
        name="reopensOn"
        :label="$t('admin.pause.reopensOn')"
        :help="$t('admin.pause.reopensOnHelp')"
        optional
      >
        <FormDay v-model="values.reopensOn" />
      </FormField>
      <FormText
        v-model="values.pauseNote"
        name="pauseNote"
        :label="$t('admin.pause.note')"
        optional
      />
    </template>
  </AdminPanel>
</template>
