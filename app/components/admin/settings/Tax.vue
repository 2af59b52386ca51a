<script setup lang="ts">
import { WEIGHT_UNITS } from '#shared/catalog/measures'
import { PRICES_ABROAD } from '#shared/pricing/totals'
import type { SettingsInput } from '#shared/schemas/settings'
import { EU_COUNTRIES } from '#shared/addresses/countries'

const values = defineModel<SettingsInput>({ required: true })

const countries = useCountries()
const abroadChoices = choices(PRICES_ABROAD, 'admin.settings.abroad')
const unitChoices = choices(WEIGHT_UNITS, 'setup.units')
const isInEu = computed(() => EU_COUNTRIES.includes(values.value.country ?? ''))
</script>

<template>
  <AdminPanel id="tax" :title="$t('admin.settings.taxAndShipping')">
    <p class="text-sm text-muted">{{ $t('admin.settings.placeHelp') }}</p>
    <div class="grid grid-cols-1 gap-4 sm:grid-cols-3">
      <FormField name="country" :label="$t('address.country')">
        <AdminFieldSelectMenu
          v-model="values.country"
          :items="countries"
          :label="$t('address.country')"
        />
      </FormField>
      <FormText v-model="values.region" name="region" :label="$t('address.region')" />
      <FormText v-model="values.postalCode" name="postalCode" :label="$t('address.postalCode')" />
    </div>
    <FormCheck v-model="values.pricesIncludeTax" :label="$t('setup.pricesIncludeTax')" />
    <FormCheck v-model="values.taxShipping" :label="$t('admin.settings.taxShipping')" />
    <FormField
      v-if="values.pricesIncludeTax"
      name="pricesAbroad"
      :label="$t('admin.settings.pricesAbroad')"
    >
      <USelect v-model="values.pricesAbroad" :items="abroadChoices" class="w-full" />
    </FormField>
    <template v-if="isInEu">
      <FormCheck
        v-model="values.exemptBusinesses"
        :label="$t('admin.settings.exemptBusinesses')"
        :description="$t('admin.settings.exemptBusinessesHelp')"
      />
      <p v-if="values.exemptBusinesses && !values.vatNumber" class="text-sm text-warning">
        {{ $t('admin.settings.exemptNeedsNumber') }}
      </p>
    </template>
    <FormField name="weightUnit" :label="$t('setup.weightUnit')">
      <USelect v-model="values.weightUnit" :items="unitChoices" class="w-full" />
    </FormField>
  </AdminPanel>
</template>
