<script setup lang="ts">
import { linkInput } from '#shared/schemas/account'

definePageMeta({ permission: 'account' })

const user = useUserStore()
const token = useLinkToken()

const form = useForm(linkInput, {
  initial: () => ({ token }),
  async submit(body) {
    await $fetch('/api/auth/verify-email', { method: 'POST', body })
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
