<script setup lang="ts">
import type { ReadingChoices } from '#shared/schemas/importing'
import { FIELDS, type Field } from '#shared/importing'

defineProps<{ columns: { header: string; field: Field | 'ignore'; sample: string }[] }>()
const mapping = defineModel<ReadingChoices['mapping']>()
const { t } = useI18n()

const items = (['ignore', ...FIELDS] as const).map(value => {
  const [, name, number = ''] = /^(\D+)(\d*)$/.exec(value)!
  return { value, label: t(`admin.import.fields.${name}`, { number }) }
})

/** A meaning belongs to one column, so giving it to this one takes it from any other. */
function assign(column: number, field: Field | 'ignore') {
  const others = Object.entries(mapping.value ?? {}).filter(
    ([, other]) => other !== field || other === 'ignore',
  )
  mapping.value = { ...Object.fromEntries(others), [column]: field }
}
</script>

<template>
  <details class="rounded-lg border border-default px-3 text-sm">
    <summary class="py-2.5 font-medium text-highlighted">{{ $t('admin.import.columns') }}</summary>
    <div class="grid grid-cols-1 gap-3 pb-3 sm:grid-cols-2 xl:grid-cols-4">
      <div v-for="({ header, field, sample }, index) in columns" :key="index">
        <p class="mb-1 truncate">
          <bdi class="font-medium">{{ header }}</bdi>
          <bdi class="text-muted">{{ sample }}</bdi>
        </p>
        <FormSelect
          :model-value="mapping?.[index + 1] ?? field"
          :items
          :aria-label="header || `#${index + 1}`"
          @update:model-value="assign(index + 1, $event)"
        />
      </div>
    </div>
  </details>
</template>
