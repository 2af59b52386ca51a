<script setup lang="ts">
const isSent = ref(false)

async function sendLink() {
  await $fetch('/api/me/verification', { method: 'POST' })
  isSent.value = true
}
</script>

<template>
  <div
    class="mb-6 flex flex-wrap items-center justify-between gap-3 rounded-xl bg-elevated px-4 py-3 text-sm"
  >
    <p role="status">{{ isSent ? $t('account.verifySent') : $t('account.unverified') }}</p>
    <AppButton color="neutral" variant="outline" :label="$t('auth.sendLink')" :action="sendLink" />
  </div>
</template>
