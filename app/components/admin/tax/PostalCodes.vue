<script setup lang="ts">
import { toPatterns } from '#shared/pricing/postal-patterns'

/** A space parts two codes only between long numbers. Elsewhere it is within one, as in LS1 1UR. */
const SEPARATORS = /[,;\n\t]|(?<=\d{4}) +(?=\d{4})/
const MAX_NAMED = 5

const entries = defineModel<string[]>({ default: () => [] })
const { t } = useI18n()

// The text stays as it is typed, with its commas and empty lines.
const text = ref(entries.value.join(', '))
watch(text, typed => {
  const trimmed = typed.split(SEPARATORS).map(entry => entry.trim())
  entries.value = trimmed.filter(Boolean)
})

/** Among thousands, the merchant needs to be told which ones. */
const help = computed(() => {
  const unreadable = entries.value.filter(entry => toPatterns(entry).length === 0)
  if (unreadable.length === 0) return t('admin.taxes.postalCodesHelp')
  return t('admin.taxes.unreadable', { entries: unreadable.slice(0, MAX_NAMED).join(', ') })
})
</script>

<template>
  <FormField name="postalCodes" :label="$t('admin.taxes.postalCodes')" :help optional>
    <UTextarea v-model="text" :rows="3" />
  </FormField>
</template>
