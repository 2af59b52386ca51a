<script setup lang="ts">
const { countries } = defineProps<{ name: string; section: string; countries?: string[] }>()
const country = defineModel<string>({ required: true })

const { t } = useI18n()
const offered = useCountries(() => countries)
const items = computed(() => [{ value: '', label: t('form.choose') }, ...offered.value])
</script>

<template>
  <FormField :name="`${name}.country`" :label="$t('address.country')">
    <FormSelect v-model="country" :items :autocomplete="`${section} country`" />
  </FormField>
</template>
