<script setup lang="ts">
import { profileInput } from '#shared/schemas/account'

const user = useUserStore()
const checkout = useCheckoutStore()

const { values, ...form } = useForm(profileInput, {
  initial: () => ({ address: checkout.contact.address }),
  submit: user.update,
  warnOnLeave: true,
})

async function removeAddress() {
  await user.update({ address: null })
  form.reset()
}
</script>

<template>
  <AccountSection :form :title="$t('account.address')" :label="$t('account.saveAddress')">
    <FormAddress v-if="values.address" v-model="values.address" />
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
