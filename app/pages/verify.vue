<script setup lang="ts">
import { linkInput } from '#shared/schemas/account'

definePageMeta({ permission: 'account' })

const { $api } = useNuxtApp()
const user = useUserStore()
const token = String(useRoute().query.token ?? '-')
const form = useForm(linkInput, {
  initial: () => ({ token }),
  async submit(body) {
    await $api('/api/auth/verify-email', { method: 'POST', body })
    await user.loadVisit()
    await navigateTo('/account', { replace: true })
  },
})
</script>

<template>
  <AuthPanel
    :title="$t('auth.verify')"
    :intro="$t('auth.verifyIntro', { email: user.current?.email })"
  >
    <AppForm :form :label="$t('auth.verify')" />
  </AuthPanel>
</template>
