<script setup lang="ts">
const model = defineModel<string>({ required: true })
const { locale } = useI18n()

// In the payload, because the browser's list of currencies may differ from the server's.
const items = useState(`currencies-${locale.value}`, () => {
  const names = new Intl.DisplayNames(locale.value, { type: 'currency' })
  // A name that ends in a range of years is that of a former currency.
  return Intl.supportedValuesOf('currency')
    .map(value => ({ value, label: `${value} · ${names.of(value)}` }))
    .filter(({ label }) => !/\d{4}/.test(label))
})
</script>

<template>
  <FormSelect v-model="model" :items />
</template>
