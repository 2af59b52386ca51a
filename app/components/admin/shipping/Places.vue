<script setup lang="ts">
import type { ShippingInput } from '#shared/schemas/shipping'
import { fold } from '#shared/texts/text'

/** With more countries than this, a list of regions for each would bury the form. */
const FEW_COUNTRIES = 3

const values = defineModel<ShippingInput>({ required: true })

const { country: countryName } = useFormat()
const allCountries = useCountries()

const regions = computed(() => values.value.regions ?? [])

function countryOf(region: string): string {
  return region.slice(0, 2)
}

const countries = computed({
  get: () => [...new Set([...values.value.countries, ...regions.value.map(countryOf)])],
  set(codes) {
    values.value.countries = codes
    values.value.regions = regions.value.filter(region => codes.includes(countryOf(region)))
  },
})

const countriesWithRegions = computed(() => {
  if (countries.value.length <= FEW_COUNTRIES) return countries.value
  return [...new Set(regions.value.map(countryOf))]
})

function findCountries(text: string): Choice[] {
  const notYetAdded = allCountries.value.filter(({ value }) => !countries.value.includes(value))
  return notYetAdded.filter(({ label }) => fold(label).includes(fold(text)))
}

function addCountry(choice: Choice | null) {
  if (choice) countries.value = [...countries.value, choice.value]
}
</script>

<template>
  <FormField
    name="countries"
    :label="$t('admin.shipping.countries')"
    :help="$t('admin.shipping.countriesHelp')"
  >
    <AdminFieldChips v-model="countries" :describe="countryName" />
    <AdminFieldPicker
      :model-value="null"
      :search="findCountries"
      :describe="choice => choice.label"
      :label="$t('admin.shipping.countries')"
      @update:model-value="addCountry"
    />
  </FormField>
  <AdminShippingRegions
    v-for="country in countriesWithRegions"
    :key="country"
    v-model="values.regions"
    :country
  />
</template>
