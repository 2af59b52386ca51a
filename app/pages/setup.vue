<script setup lang="ts">
import * as z from 'zod'
import { EU_COUNTRIES } from '#shared/addresses/countries'
import { WEIGHT_UNITS } from '#shared/catalog/measures'
import { setupInput, SHIPS_TO } from '#shared/schemas/account'
import { amount } from '#shared/schemas/common'
import { defaultsFor } from '#shared/shop-defaults'

const { t } = useI18n()
const user = useUserStore()
const shop = useShopStore()
const currencies = useCurrencies()
const countries = useCountries()
const unitChoices = choices(WEIGHT_UNITS, 'setup.units')
const token = useLinkToken()

const { data, error } = await useFetch('/api/setup', { query: { token } })
const setup = required(data, error)

/** What is usual in a country, as far as this shop can still take it. */
function suggestionsFor(country: string) {
  const { currency, pricesIncludeTax, weightUnit } = defaultsFor(country)
  const isOffered = currencies.value.some(choice => choice.value === currency)
  const canChange = currency && isOffered && !setup.value.currencyFixed
  return {
    country,
    pricesIncludeTax,
    weightUnit,
    shipsTo: 'home' as const,
    currency: canChange ? currency : shop.info.currency,
  }
}

// Nobody but the owner knows what shipping costs, so the form suggests nothing.
const setupForm = setupInput.extend({
  shippingPrice: amount.nullable().pipe(z.number('validation.required')),
})

const form = useForm(setupForm, {
  initial: () => ({
    token,
    name: '',
    email: '',
    password: '',
    shopName: '',
    address: '',
    shippingPrice: null,
    ...suggestionsFor(shop.formatCountry),
  }),
  async submit(data) {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
    await user.setUp({ ...data, timeZone })
    await navigateTo('/admin', { replace: true })
  },
})
const { values } = form

watch(
  () => values.value.country,
  (country = '') => Object.assign(values.value, suggestionsFor(country)),
)

const destinations = computed(() => {
  const isInEu = EU_COUNTRIES.includes(values.value.country ?? '')
  const offered = SHIPS_TO.filter(choice => choice !== 'eu' || isInEu)
  return offered.map(value => ({ value, label: t(`setup.destinations.${value}`) }))
})
</script>

<template>
  <AuthPanel :title="$t('setup.title')" :intro="$t('setup.intro')">
    <AppForm :form :label="$t('setup.submit')">
      <FormText
        v-model="values.shopName"
        name="shopName"
        :label="$t('setup.shopName')"
        autocomplete="organization"
      />
      <FormField name="country" :label="$t('setup.country')" :help="$t('setup.countryHelp')">
        <FormSelect v-model="values.country" :items="countries" autocomplete="country" />
      </FormField>
      <FormField name="currency" :label="$t('setup.currency')" :help="$t('setup.currencyHelp')">
        <FormSelect v-model="values.currency" :items="currencies" :disabled="setup.currencyFixed" />
      </FormField>
      <FormField name="weightUnit" :label="$t('setup.weightUnit')">
        <FormSelect v-model="values.weightUnit" :items="unitChoices" />
      </FormField>
      <FormCheck v-model="values.pricesIncludeTax" :label="$t('setup.pricesIncludeTax')" />

      <FormTextarea
        v-model="values.address"
        name="address"
        :label="$t('setup.address')"
        :help="$t('setup.addressHelp')"
        optional
      />
      <FormTaxNumbers v-model="values" />

      <FormField name="shipsTo" :label="$t('setup.shipsTo')">
        <FormSelect v-model="values.shipsTo" :items="destinations" />
      </FormField>
      <FormNumber
        v-model="values.shippingPrice"
        name="shippingPrice"
        :currency="values.currency"
        :label="$t('setup.shippingPrice', { currency: values.currency })"
        :help="$t('setup.shippingHelp')"
      />

      <AuthFields v-model="values" />
    </AppForm>
  </AuthPanel>
</template>
