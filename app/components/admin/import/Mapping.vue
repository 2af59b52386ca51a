<script setup lang="ts">
import { FIELDS, type CommonField } from '#shared/importing'
import type { ReadingChoices } from '#shared/schemas/importing'

type Meaning = CommonField | 'ignore'

const MEANINGS: Meaning[] = ['ignore', ...FIELDS]
const NAME_AND_NUMBER = /^(\D+)(\d*)$/

const { columns } = defineProps<{ columns: ImportPreview['columns'] }>()
/** What the merchant chose, by the column's number from 1. */
const mapping = defineModel<ReadingChoices['mapping']>()

const { t } = useI18n()

const meaningChoices = MEANINGS.map(value => {
  const [, name, number] = NAME_AND_NUMBER.exec(value)!
  return { value, label: t(`admin.import.fields.${name}`, { number }) }
})

/** A column that only its own format knows cannot be given another meaning. */
const numberedColumns = computed(() =>
  columns.flatMap((column, index) => {
    const number = index + 1
    if (column.field.startsWith('own:')) return []
    return { ...column, number, meaning: mapping.value?.[number] ?? column.field }
  }),
)

/** A meaning belongs to one column, so giving it to this one takes it from any other. */
function assign(columnNumber: number, chosen: string) {
  const meaning = MEANINGS.find(candidate => candidate === chosen)!
  const entries = Object.entries(mapping.value ?? {})
  const kept = entries.filter(([, other]) => other === 'ignore' || other !== meaning)
  mapping.value = { ...Object.fromEntries(kept), [columnNumber]: meaning }
}
</script>

<template>
  <details class="rounded-lg border border-default px-3 text-sm">
    <summary class="py-2.5 font-medium text-highlighted">{{ $t('admin.import.columns') }}</summary>
    <div class="grid grid-cols-1 gap-3 pb-3 sm:grid-cols-2 xl:grid-cols-4">
      <div v-for="{ number, header, sample, meaning } in numberedColumns" :key="number">
        <p class="mb-1 truncate">
          <bdi class="me-1 font-medium">{{ header }}</bdi>
          <bdi class="text-muted">{{ sample }}</bdi>
        </p>
        <AdminFieldSelectMenu
          :model-value="meaning"
          :items="meaningChoices"
          :label="header || `#${number}`"
          @update:model-value="assign(number, $event)"
        />
      </div>
    </div>
  </details>
</template>
