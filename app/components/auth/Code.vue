<script setup lang="ts">
import { codeInput } from '#shared/schemas/account'

// The second step of signing in.
const { goOn } = defineProps<{ goOn: () => Promise<void> }>()

const user = useUserStore()

const form = useForm(codeInput, {
  initial: () => ({ code: '' }),
  async submit(body) {
    await user.signInWithCode(body)
    await goOn()
  },
})
const { values } = form

onUnmounted(user.stopAwaitingCode)
</script>

<template>
  <AuthPanel :title="$t('auth.signIn')">
    <AppForm :form :label="$t('auth.signIn')">
      <FormText
        v-model="values.code"
        name="code"
        :label="$t('auth.code')"
        :help="$t('auth.codeHelp')"
        autocomplete="one-time-code"
        autocapitalize="off"
        autofocus
      />
      <template #actions>
        <AppButton
          color="neutral"
          variant="ghost"
          :label="$t('auth.startAgain')"
          :action="user.stopAwaitingCode"
        />
      </template>
    </AppForm>
  </AuthPanel>
</template>
