<script setup lang="ts">
import { signUpInput } from '#shared/schemas/account'

const { query } = useRoute()
const user = useUserStore()

const form = useForm(signUpInput, {
  initial: () => ({ name: '', email: '', password: '' }),
  async submit(data) {
    await user.signUp(data)
    await navigateTo(localPath(query.redirect) ?? '/account')
  },
})
const { values } = form
</script>

<template>
  <AuthPanel :title="$t('auth.register')" :intro="$t('auth.registerIntro')">
    <AppForm :form :label="$t('auth.register')">
      <AuthFields v-model="values" />
    </AppForm>
    <NuxtLink :to="{ path: '/login', query }" class="link inline-block text-sm">
      {{ $t('checkout.signIn') }}
    </NuxtLink>
  </AuthPanel>
</template>
