<script setup lang="ts">
import { profileInput } from '#shared/schemas/account'

const { t } = useI18n()
const user = useUserStore()

const form = useForm(profileInput, {
  initial: () => ({ name: user.current?.name }),
  submit: user.update,
  leaveWarning: () => t('form.leave'),
})
const { values } = form
</script>

<template>
  <AccountSection :form :title="$t('account.profile')" :label="$t('account.saveProfile')">
    <FormText v-model="values.name" name="name" :label="$t('auth.name')" autocomplete="name" />
  </AccountSection>
</template>
