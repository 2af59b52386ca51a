<script setup lang="ts">
import { signInInput } from '#shared/schemas/account'

const { query } = useRoute()
const { can } = useAuth()
const user = useUserStore()

const form = useForm(signInInput, {
  initial: () => ({ email: '', password: '' }),
  async submit(credentials) {
    await user.signIn(credentials)
    const startPage = can('dashboard:read') ? '/admin' : '/account'
    await navigateTo(localPath(query.redirect) ?? startPage)
  },
})
const { values } = form
</script>

<template>
  <AuthPanel :title="$t('auth.signIn')">
    <p v-if="user.hasExpired" role="status" class="text-sm">{{ $t('auth.ended') }}</p>
    <AppForm :form :label="$t('auth.signIn')">
      <FormText
        v-model="values.email"
        name="email"
        type="email"
        :label="$t('auth.email')"
        autocomplete="username"
      />
      <FormText
        v-model="values.password"
        name="password"
        type="password"
        :label="$t('auth.password')"
        autocomplete="current-password"
      />
      <template #actions>
        <NuxtLink to="/forgot-password" class="link text-sm">{{ $t('auth.forgot') }}</NuxtLink>
      </template>
    </AppForm>
    <NuxtLink :to="{ path: '/register', query }" class="link inline-block text-sm">
      {{ $t('auth.toRegister') }}
    </NuxtLink>
  </AuthPanel>
</template>
