<script setup lang="ts">
const { $api } = useNuxtApp()
const { run, result: sent } = useApi(() => $api('/api/me/verification', { method: 'POST' }))
</script>

<template>
  <div
    class="mb-6 flex flex-wrap items-center justify-between gap-3 rounded-xl bg-elevated px-4 py-3 text-sm"
  >
    <p role="status">{{ sent ? $t('account.verifySent') : $t('account.unverified') }}</p>
    <AppButton color="neutral" variant="outline" :label="$t('auth.sendLink')" :action="run" />
  </div>
</template>
