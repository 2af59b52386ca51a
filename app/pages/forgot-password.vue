<script setup lang="ts">
import { recipientInput } from '#shared/schemas/mail'

const { $api } = useNuxtApp()
const shop = useShopStore()
const sent = ref(false)
const { values, ...form } = useForm(recipientInput, {
  initial: () => ({ email: '' }),
  submit: body => $api('/api/auth/request-password-reset', { method: 'POST', body }),
})
</script>

<template>
  <AuthPanel
    :title="$t('auth.forgot')"
    :intro="shop.info.sendsMail ? undefined : $t('auth.noMail')"
  >
    <AppForm v-if="shop.info.sendsMail" :form :label="$t('auth.sendLink')" @done="sent = true">
      <FormText
        v-model="values.email"
        name="email"
        type="email"
        :label="$t('auth.email')"
        autocomplete="username"
      />
    </AppForm>
    <p role="status" class="text-success">{{ sent ? $t('auth.linkSent') : '' }}</p>
  </AuthPanel>
</template>
