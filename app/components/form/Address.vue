<script setup lang="ts">
import type * as z from 'zod'
import type { addressInput } from '#shared/schemas/checkout'

const { countries } = defineProps<{ countries?: string[] }>()
const address = defineModel<z.input<typeof addressInput>>({ required: true })

const { t } = useI18n()
const offeredCountries = useCountries(() => countries)
const countryChoices = computed(() => [
  { value: '', label: t('form.choose') },
  ...offeredCountries.value,
])
</script>

<template>
  <div class="space-y-4">
    <FormText
      v-model="address.name"
      name="address.name"
      :label="$t('address.name')"
      autocomplete="name"
    />
    <FormText
      v-model="address.line1"
      name="address.line1"
      :label="$t('address.line1')"
      autocomplete="address-line1"
    />
    <FormText
      v-model="address.line2"
      name="address.line2"
      :label="$t('address.line2')"
      autocomplete="address-line2"
      optional
    />
    <div class="grid gap-4 sm:grid-cols-2">
      <FormText
        v-model="address.city"
        name="address.city"
        :label="$t('address.city')"
        autocomplete="address-level2"
      />
      <FormText
        v-model="address.postalCode"
        name="address.postalCode"
        :label="$t('address.postalCode')"
        autocomplete="postal-code"
      />
      <FormText
        v-model="address.region"
        name="address.region"
        :label="$t('address.region')"
        autocomplete="address-level1"
      />
      <FormField name="address.country" :label="$t('address.country')">
        <FormSelect v-model="address.country" :items="countryChoices" autocomplete="country" />
      </FormField>
    </div>
  </div>
</template>
