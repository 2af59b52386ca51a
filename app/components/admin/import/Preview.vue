<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import { DECIMAL_MARKS, ENCODINGS } from '#shared/importing'
import { importRequest } from '#shared/schemas/importing'

type ImportJob = GetResponse<'/api/admin/imports/:id'>

const { job } = defineProps<{ job: ImportJob }>()
const emit = defineEmits<{ started: [job: ImportJob] }>()

const { t } = useI18n()

const { values, ...form } = useForm(importRequest, {
  initial: () => ({ mapping: {}, skipInvalid: false, copyImages: false }),
  warnOnLeave: true,
  async submit(body) {
    const started = await $fetch(`/api/admin/imports/${job.id}/start`, { method: 'POST', body })
    emit('started', started)
  },
})

// A select needs a value where the form has none.
const automatic = { value: 'automatic', label: t('admin.import.automatic') }
const encodingChoices = [automatic, ...ENCODINGS.map(value => ({ value, label: value }))]
const decimalChoices = [automatic, ...choices(DECIMAL_MARKS, 'admin.import.marks')]

const encoding = computed<string>({
  get: () => values.value.encoding ?? automatic.value,
  set(chosen) {
    values.value.encoding = ENCODINGS.find(name => name === chosen)
  },
})
const decimal = computed<string>({
  get: () => values.value.decimal ?? automatic.value,
  set(chosen) {
    values.value.decimal = DECIMAL_MARKS.find(mark => mark === chosen)
  },
})

function fetchPreview() {
  const { encoding, decimal, mapping } = values.value
  const body = { encoding, decimal, mapping }
  return $fetch(`/api/admin/imports/${job.id}/preview`, { method: 'POST', body })
}
const { run: loadPreview, result: preview, pending, error } = useApi(fetchPreview, { inline: true })
watch([encoding, decimal, () => values.value.mapping], () => loadPreview(), { immediate: true })

const counts = computed(() => ({
  create: preview.value?.created,
  update: preview.value?.updated,
  unchanged: preview.value?.unchanged,
  skip: preview.value?.skipped,
}))
const hasErrors = computed(() => preview.value?.lines.some(line => line.kind === 'error'))
const needsMapping = computed(() => !preview.value?.identified || preview.value.format === 'plain')
const canStart = computed(() => {
  if (!preview.value?.identified || pending.value) return false
  return !hasErrors.value || values.value.skipInvalid
})
</script>

<template>
  <AppForm :form>
    <AdminPanel :title="job.name">
      <template v-if="preview" #actions>
        <UBadge
          color="neutral"
          variant="subtle"
          :label="$t(`admin.import.formats.${preview.format}`)"
        />
      </template>
      <div class="grid gap-4 sm:grid-cols-2">
        <FormField name="encoding" :label="$t('admin.import.encoding')">
          <USelect v-model="encoding" :items="encodingChoices" class="w-full" />
        </FormField>
        <FormField name="decimal" :label="$t('admin.import.decimal')">
          <USelect v-model="decimal" :items="decimalChoices" class="w-full" />
        </FormField>
      </div>
      <AppState :pending :error :empty="!preview" @retry="loadPreview">
        <div v-if="preview" class="space-y-4">
          <AdminImportMapping
            v-model="values.mapping"
            :columns="preview.columns"
            :open="needsMapping"
          />
          <dl class="grid grid-cols-2 gap-3 text-sm sm:grid-cols-4">
            <div v-for="(count, kind) in counts" :key="kind" class="rounded-lg bg-muted p-3">
              <dt class="text-muted">{{ $t(`admin.import.kinds.${kind}`) }}</dt>
              <dd class="text-xl font-semibold text-highlighted tabular-nums" :data-testid="kind">
                {{ count }}
              </dd>
            </div>
          </dl>
          <AdminImportLines :lines="preview.lines" />
          <p v-if="preview.linesLeftOut" class="text-sm text-muted">
            {{ $t('admin.import.linesLeftOut', { count: preview.linesLeftOut }) }}
          </p>

          <FormCheck
            v-if="hasErrors && preview.identified"
            v-model="values.skipInvalid"
            :label="$t('admin.import.skipInvalid')"
          />
          <FormCheck
            v-model="values.copyImages"
            :label="$t('admin.import.copyImages')"
            :description="$t('admin.import.copyHelp')"
          />
          <UButton
            type="submit"
            size="lg"
            :disabled="!canStart"
            :label="$t('admin.import.start')"
          />
        </div>
      </AppState>
    </AdminPanel>
  </AppForm>
</template>
