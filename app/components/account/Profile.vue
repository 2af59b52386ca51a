<script setup lang="ts">
import { profileInput } from '#shared/schemas/account'

const user = useUserStore()

const { values, ...form } = useForm(profileInput, {
  initial: () => ({ name: user.current?.name }),
  submit: user.update,
  warnOnLeave: true,
})
</script>

<template>
  <AccountSection :form :title="$t('account.profile')" :label="$t('account.saveProfile')">
    <FormText v-model="values.name" name="name" :label="$t('auth.name')" autocomplete="name" />
  </AccountSection>
</template>
