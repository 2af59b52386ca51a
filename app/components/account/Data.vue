<script setup lang="ts">
import { passwordInput } from '#shared/schemas/account'

const user = useUserStore()

const form = useForm(passwordInput, {
  initial: () => ({ password: '' }),
  submit: user.deleteAccount,
})
const { values } = form
</script>

<template>
  <section class="panel space-y-4">
    <h2 class="heading">{{ $t('account.data') }}</h2>
    <AppDownload url="/api/me/export" :label="$t('account.download')" />
    <details>
      <summary class="py-1 text-sm font-medium text-error">{{ $t('account.delete') }}</summary>
      <AppForm :form class="mt-3">
        <p class="text-sm text-muted">{{ $t('account.deleteHelp') }}</p>
        <FormText
          v-model="values.password"
          name="password"
          type="password"
          :label="$t('account.confirmPassword')"
          autocomplete="current-password"
        />
        <UButton type="submit" color="error" :label="$t('account.deleteForGood')" />
      </AppForm>
    </details>
  </section>
</template>
