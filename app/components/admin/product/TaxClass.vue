<script setup lang="ts">
import { EXEMPT_CLASS, STANDARD_CLASS } from '#shared/tax'

const taxClass = defineModel<string>({ default: STANDARD_CLASS })

const { t } = useI18n()
const { data: classesWithRates } = useFetch('/api/admin/taxes/classes', { default: () => [] })

const classChoices = computed(() => {
  // A product keeps its class after the class's last rate is deleted.
  const names = new Set([STANDARD_CLASS, ...classesWithRates.value, taxClass.value, EXEMPT_CLASS])
  return [...names].map(name => ({ value: name, label: taxClassLabel(name, t) }))
})
</script>

<template>
  <FormField
    name="taxClass"
    :label="$t('admin.taxes.class')"
    :help="$t('admin.products.taxClassHelp')"
  >
    <FormSelect v-model="taxClass" :items="classChoices" />
  </FormField>
</template>
