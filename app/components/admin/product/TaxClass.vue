<script setup lang="ts">
import { STANDARD_CLASS } from '#shared/pricing/tax'

const taxClass = defineModel<string>({ default: STANDARD_CLASS })

const classChoices = useTaxClassChoices(() => [taxClass.value])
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
