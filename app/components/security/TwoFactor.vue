<script setup lang="ts">
const userStore = useUserStore()
const { data, error } = await useFetch('/api/me/two-factor')
const twoFactor = required(data, error)

/** The server shows them only once. */
const recoveryCodes = ref<string[]>()

async function onChanged(newCodes?: string[]) {
  recoveryCodes.value = newCodes
  await Promise.all([refreshNuxtData(), userStore.loadVisit()])
}

function forgetCodes() {
  recoveryCodes.value = undefined
}
</script>

<template>
  <section class="panel space-y-4">
    <div class="flex items-center justify-between gap-2">
      <h2 class="heading">{{ $t('security.twoFactor') }}</h2>
      <UBadge
        :color="twoFactor.isOn ? 'success' : 'neutral'"
        variant="subtle"
        :label="twoFactor.isOn ? $t('security.on') : $t('security.off')"
      />
    </div>
    <SecurityRecoveryCodes v-if="recoveryCodes" :codes="recoveryCodes" @saved="forgetCodes" />
    <SecurityChange
      v-else-if="twoFactor.isOn"
      :codes-left="twoFactor.recoveryCodesLeft"
      @changed="onChanged"
    />
    <SecuritySetUp v-else @changed="onChanged" />
  </section>
</template>
