<script setup lang="ts">
import type * as z from 'zod'
import type { PlaceField } from '#shared/addresses/lines'
import type { addressInput } from '#shared/schemas/checkout'
import { fold } from '#shared/texts/text'

// An address's city, region and postcode: those that its country has, in its order.
const USUAL_FIELDS: PlaceField[] = ['city', 'postalCode', 'region']
const AUTOFILL = { city: 'address-level2', region: 'address-level1', postalCode: 'postal-code' }

const { taxOnly } = defineProps<{ name: string; section: string; taxOnly?: boolean }>()
const address = defineModel<z.input<typeof addressInput>>({ required: true })

const { t } = useI18n()
const format = useAddressFormat(() => address.value.country, { taxOnly })
const fields = computed(() => format.value?.fields ?? (taxOnly ? [] : USUAL_FIELDS))
const regions = computed(() => format.value?.regions ?? [])

const regionChoices = computed(() => {
  const list = [{ value: '', label: t('form.choose') }, ...regions.value]
  // A saved address may have its region in another spelling.
  const { region = '' } = address.value
  if (!list.some(({ value }) => value === region)) list.push({ value: region, label: region })
  return list
})

function isOptional(field: PlaceField): boolean {
  return field !== 'city' && format.value?.required.includes(field) === false
}

function findRegion(text = '') {
  return regions.value.find(({ value, label }) => [value, label].map(fold).includes(fold(text)))
}

/** Keeps what was typed or autofilled, as far as the new country has a place for it. */
function fitToCountry() {
  if (regions.value.length > 0) address.value.region = findRegion(address.value.region)?.value ?? ''
  for (const field of USUAL_FIELDS) {
    if (!fields.value.includes(field)) address.value[field] = ''
  }
}
watch(
  () => format.value?.country,
  (_, countryBefore) => {
    if (countryBefore !== undefined || regions.value.length > 0) fitToCountry()
  },
)
</script>

<template>
  <div v-if="fields.length" class="grid gap-4 sm:auto-cols-fr sm:grid-flow-col">
    <FormField
      v-for="field in fields"
      :key="field"
      :name="`${name}.${field}`"
      :label="$t(addressLabel(field, address.country))"
      :optional="isOptional(field)"
    >
      <FormSelect
        v-if="field === 'region' && regions.length"
        v-model="address.region"
        :items="regionChoices"
        :autocomplete="`${section} address-level1`"
      />
      <UInput
        v-else
        v-model="address[field]"
        dir="auto"
        :autocomplete="`${section} ${AUTOFILL[field]}`"
      />
    </FormField>
  </div>
</template>
