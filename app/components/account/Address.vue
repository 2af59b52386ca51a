<script setup lang="ts">
import * as z from 'zod'
import { wholeAddressInput } from '#shared/schemas/whole-address'

const { t } = useI18n()
const user = useUserStore()
const checkout = useCheckoutStore()

const schema = z.object({ address: wholeAddressInput(() => format.value) })
const form = useForm(schema, {
  initial: () => ({ address: checkout.contact.address }),
  submit: user.update,
  leaveWarning: () => t('form.leave'),
})
const { values } = form
const format: Ref<AddressFormat | null | undefined> = useAddressFormat(
  () => values.value.address.country,
)

async function removeAddress() {
  await user.update({ address: null })
  form.reset()
}
</script>

<template>
  <AccountSection :form :title="$t('account.address')" :label="$t('account.saveAddress')">
    <FormAddress v-model="values.address" />
    <template #actions>
      <AppButton
        v-if="user.current?.address"
        color="neutral"
        variant="ghost"
        size="lg"
        :label="$t('common.remove')"
        :action="removeAddress"
      />
    </template>
  </AccountSection>
</template>
