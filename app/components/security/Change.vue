<script setup lang="ts">
import { passwordAndCodeInput } from '#shared/schemas/account'

defineProps<{ codesLeft: number }>()
const emit = defineEmits<{ changed: [recoveryCodes?: string[]] }>()

const wish = ref<'newCodes' | 'turnOff'>()

function choose(chosen: typeof wish.value) {
  wish.value = chosen
}

const form = useForm(passwordAndCodeInput, {
  initial: () => ({ password: '', code: '' }),
  async submit(body) {
    if (wish.value === 'turnOff') {
      await $fetch('/api/me/two-factor', { method: 'DELETE', body })
      emit('changed')
    } else {
      const answer = await $fetch('/api/me/two-factor/recovery-codes', { method: 'POST', body })
      emit('changed', answer.recoveryCodes)
    }
  },
})
const { values } = form
</script>

<template>
  <p class="text-sm text-muted">{{ $t('security.codesLeft', { count: codesLeft }) }}</p>

  <AppForm v-if="wish" :form :label="$t(`security.${wish}`)">
    <FormText
      v-model="values.password"
      name="password"
      type="password"
      :label="$t('account.confirmPassword')"
      autocomplete="current-password"
      autofocus
    />
    <FormText
      v-model="values.code"
      name="code"
      :label="$t('auth.code')"
      :help="$t('auth.codeHelp')"
      autocomplete="one-time-code"
    />
    <template #actions>
      <AppButton
        color="neutral"
        variant="ghost"
        :label="$t('common.close')"
        :action="() => choose(undefined)"
      />
    </template>
  </AppForm>
  <div v-else class="flex flex-wrap gap-2">
    <AppButton
      color="neutral"
      variant="outline"
      :label="$t('security.newCodes')"
      :action="() => choose('newCodes')"
    />
    <AppButton
      color="error"
      variant="ghost"
      :label="$t('security.turnOff')"
      :action="() => choose('turnOff')"
    />
  </div>
</template>
