<script setup lang="ts">
import { WEIGHT_UNITS } from '#shared/measures'
import { setupInput } from '#shared/schemas/account'
import { defaultsFor } from '#shared/shop-defaults'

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
    currency: canChange ? currency : shop.info.currency,
  }
}

const { values, ...form } = useForm(setupInput, {
  initial: () => ({
    token,
    name: '',
    email: '',
    password: '',
    shopName: '',
    ...suggestionsFor(shop.formatCountry),
  }),
  async submit(data) {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
    await user.setUp({ ...data, timeZone })
    await navigateTo('/admin', { replace: true })
  },
})

watch(
  () => values.value.country,
  (country = '') => Object.assign(values.value, suggestionsFor(country)),
)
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
      <AuthFields v-model="values" />
    </AppForm>
  </AuthPanel>
</template>
