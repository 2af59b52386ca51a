<script setup lang="ts">
import { recipientInput } from '#shared/schemas/mail'

const shop = useShopStore()
const isSent = ref(false)

const form = useForm(recipientInput, {
  initial: () => ({ email: '' }),
  submit: body => $fetch('/api/auth/request-password-reset', { method: 'POST', body }),
})
const { values } = form
</script>

<template>
  <AuthPanel :title="$t('auth.forgot')">
    <AppForm v-if="shop.info.sendsMail" :form :label="$t('auth.sendLink')" @done="isSent = true">
      <FormText
        v-model="values.email"
        name="email"
        type="email"
        :label="$t('auth.email')"
        autocomplete="username"
      />
    </AppForm>
    <p v-else class="text-muted">{{ $t('auth.noMail') }}</p>
    <p role="status" class="text-success">{{ isSent ? $t('auth.linkSent') : '' }}</p>
  </AuthPanel>
</template>
