<script setup lang="ts">
import { signInInput } from '#shared/schemas/account'

const { query } = useRoute()
const { startPage } = useAuth()
const user = useUserStore()

async function goOn() {
  await navigateTo(localPath(query.redirect) ?? startPage.value)
}

const form = useForm(signInInput, {
  initial: () => ({ email: '', password: '' }),
  async submit(credentials) {
    await user.signIn(credentials)
    if (!user.awaitsCode) await goOn()
  },
})
const { values } = form
</script>

<template>
  <LazyAuthCode v-if="user.awaitsCode" :go-on />
  <AuthPanel v-else :title="$t('auth.signIn')">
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
