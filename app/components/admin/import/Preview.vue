<script setup lang="ts">
import type { Reply } from '#shared/api'
import { importRequest } from '#shared/schemas/importing'
import { DECIMAL_MARKS, ENCODINGS } from '#shared/importing'

type Job = Reply<'/api/admin/imports/:id'>
const { file } = defineProps<{ file: Job }>()
const emit = defineEmits<{ started: [job: Job] }>()
const { t } = useI18n()
const { $api } = useNuxtApp()

const { values, ...form } = useForm(importRequest, {
  initial: () => ({ mapping: {}, skipInvalid: false, copyImages: false }),
  submit: async body =>
    emit('started', await $api(`/api/admin/imports/${file.id}/start`, { method: 'POST', body })),
})

const reading = computed(() => ({
  encoding: values.value.encoding,
  decimal: values.value.decimal,
  mapping: { ...values.value.mapping },
}))
const {
  run,
  result: preview,
  pending,
  error,
} = useApi(
  () => $api(`/api/admin/imports/${file.id}/preview`, { method: 'POST', body: reading.value }),
  { inline: true },
)
watch(
  () => JSON.stringify(reading.value),
  () => run(),
  { immediate: true },
)

const errorCount = computed(
  () => preview.value?.lines.filter(line => line.kind === 'error').length ?? 0,
)
const ready = computed(
  () =>
    preview.value?.identified && !pending.value && (!errorCount.value || values.value.skipInvalid),
)
const automatic = { value: undefined, label: t('admin.import.automatic') }
</script>

<template>
  <AppForm :form>
    <AdminPanel :title="file.name">
      <template v-if="preview" #actions>
        <span class="text-sm text-muted">{{ $t(`admin.import.formats.${preview.format}`) }}</span>
      </template>
      <div class="grid gap-4 sm:grid-cols-2">
        <FormField name="encoding" :label="$t('admin.import.encoding')">
          <FormSelect
            v-model="values.encoding"
            :items="[automatic, ...ENCODINGS.map(value => ({ value, label: value }))]"
          />
        </FormField>
        <FormField name="decimal" :label="$t('admin.import.decimal')">
          <FormSelect
            v-model="values.decimal"
            :items="[automatic, ...choices(DECIMAL_MARKS, 'admin.import.marks')]"
          />
        </FormField>
      </div>
      <AppState :pending :error :empty="!preview" @retry="run()">
        <div v-if="preview" class="space-y-4">
          <AdminImportMapping
            v-model="values.mapping"
            :columns="preview.columns"
            :open="!preview.identified || preview.format === 'plain'"
          />
          <dl class="grid grid-cols-2 gap-3 text-sm sm:grid-cols-4">
            <div
              v-for="(count, kind) in {
                create: preview.created,
                update: preview.updated,
                unchanged: preview.unchanged,
                skip: preview.skipped,
              }"
              :key="kind"
              class="rounded-lg bg-muted p-3"
            >
              <dt class="text-muted">{{ $t(`admin.import.kinds.${kind}`) }}</dt>
              <dd class="text-xl font-semibold text-highlighted tabular-nums" :data-testid="kind">
                {{ count }}
              </dd>
            </div>
          </dl>
          <AdminImportLines :lines="preview.lines" />
          <FormCheck
            v-if="errorCount && preview.identified"
            v-model="values.skipInvalid"
            :label="$t('admin.import.skipInvalid')"
          />
          <FormCheck
            v-model="values.copyImages"
            :label="$t('admin.import.copyImages')"
            :description="$t('admin.import.copyHelp')"
          />
          <UButton type="submit" size="lg" :disabled="!ready" :label="$t('admin.import.start')" />
        </div>
      </AppState>
    </AdminPanel>
  </AppForm>
</template>
