<script setup lang="ts">
import type { PostResponse } from '#shared/api'
import { codeInput, passwordInput } from '#shared/schemas/account'

const emit = defineEmits<{ changed: [recoveryCodes: string[]] }>()

const enrolment = ref<PostResponse<'/api/me/two-factor'>>()

const passwordForm = useForm(passwordInput, {
  initial: () => ({ password: '' }),
  async submit(body) {
    enrolment.value = await $fetch('/api/me/two-factor', { method: 'POST', body })
  },
})
const { values: passwordValues } = passwordForm

const codeForm = useForm(codeInput, {
  initial: () => ({ code: '' }),
  async submit(body) {
    const { recoveryCodes } = await $fetch('/api/me/two-factor/confirm', { method: 'POST', body })
    emit('changed', recoveryCodes)
  },
})
const { values: codeValues } = codeForm

const secretInFours = computed(() => enrolment.value?.secret.match(/.{1,4}/g)?.join(' '))
</script>

<template>
  <AppForm v-if="enrolment" key="code" :form="codeForm" :label="$t('security.turnOn')">
    <p class="text-sm">{{ $t('security.scan') }}</p>
    <a :href="enrolment.uri" class="block w-fit">
      <img
        :src="enrolment.qrCode"
        :alt="$t('security.qrCode')"
        width="208"
        height="208"
        class="rounded-lg"
      />
    </a>
    <p class="text-sm">
      {{ $t('security.orType') }}
      <code class="mt-1 block text-highlighted select-all">{{ secretInFours }}</code>
    </p>
    <FormText
      v-model="codeValues.code"
      name="code"
      :label="$t('security.firstCode')"
      inputmode="numeric"
      autocomplete="one-time-code"
    />
  </AppForm>

  <AppForm v-else key="password" :form="passwordForm" :label="$t('security.setUp')">
    <p class="text-sm text-muted">{{ $t('security.intro') }}</p>
    <FormText
      v-model="passwordValues.password"
      name="password"
      type="password"
      :label="$t('account.confirmPassword')"
      autocomplete="current-password"
    />
  </AppForm>
</template>
