<script setup lang="ts">
import { setupInput } from '#shared/schemas/account'

const user = useUserStore()
const shop = useShopStore()
const currencies = useCurrencies()
const token = useLinkToken()

const { data, error } = await useFetch('/api/setup', { query: { token } })
const setup = required(data, error)

const { values, ...form } = useForm(setupInput, {
  initial: () => ({
    token,
    name: '',
    email: '',
    password: '',
    shopName: '',
    currency: shop.info.currency,
  }),
  async submit(data) {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
    await user.setUp({ ...data, timeZone })
    await navigateTo('/admin', { replace: true })
  },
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
      <FormField name="currency" :label="$t('setup.currency')" :help="$t('setup.currencyHelp')">
        <FormSelect v-model="values.currency" :items="currencies" :disabled="setup.currencyFixed" />
      </FormField>
      <AuthFields v-model="values" />
    </AppForm>
  </AuthPanel>
</template>
