<script setup lang="ts">
import { passwordChangeInput } from '#shared/schemas/account'

const form = useForm(passwordChangeInput, {
  initial: () => ({ currentPassword: '', newPassword: '' }),
  submit: body => $fetch('/api/auth/change-password', { method: 'POST', body }),
})
const { values } = form
</script>

<template>
  <AccountSection :form :title="$t('auth.password')" :label="$t('account.changePassword')">
    <FormText
      v-model="values.currentPassword"
      name="currentPassword"
      type="password"
      :label="$t('account.currentPassword')"
      autocomplete="current-password"
    />
    <FormText
      v-model="values.newPassword"
      name="newPassword"
      type="password"
      :label="$t('account.newPassword')"
      :help="$t('account.newPasswordHelp')"
      autocomplete="new-password"
    />
  </AccountSection>
</template>
