<script setup lang="ts">
import { setPasswordInput } from '#shared/schemas/account'

const token = useLinkToken()
const user = useUserStore()
const { startPage } = useAuth()

const form = useForm(setPasswordInput, {
  initial: () => ({ token, password: '' }),
  async submit(data) {
    await user.setPassword(data)
    await navigateTo(startPage.value, { replace: true })
  },
})
const { values } = form
</script>

<template>
  <AuthPanel :title="$t('auth.setPassword')">
    <AppForm :form :label="$t('auth.setPasswordSubmit')">
      <FormText
        v-model="values.password"
        name="password"
        type="password"
        :label="$t('account.newPassword')"
        :help="$t('auth.passwordHelp')"
        autocomplete="new-password"
      />
    </AppForm>
  </AuthPanel>
</template>
