<script setup lang="ts">
// It is on every page, so it does without the code of <AppForm> and of Zod.
const shop = useShopStore()
const email = ref('')

const { run, error, result } = useApi(
  () => $fetch('/api/newsletter', { method: 'POST', body: { email: email.value } }),
  { inline: true },
)
</script>

<template>
  <form :aria-label="$t('newsletter.title')" class="w-80 max-w-full" @submit.prevent="run()">
    <p class="mb-2 font-medium text-highlighted">{{ $t('newsletter.title') }}</p>
    <AppFieldset class="flex gap-2">
      <input
        v-model="email"
        type="email"
        required
        autocomplete="email"
        :aria-label="$t('newsletter.address')"
        :placeholder="$t('auth.email')"
        class="control h-10 min-w-0"
      />
      <button class="button min-h-10 shrink-0 px-4">{{ $t('newsletter.join') }}</button>
    </AppFieldset>
    <p v-if="error" role="alert" class="mt-2 text-error">
      {{ error.fields.email ?? error.message }}
    </p>
    <p v-else-if="result" role="status" class="mt-2 text-highlighted">
      {{ $t('newsletter.asked') }}
    </p>
    <p class="mt-2 text-xs">{{ $t('newsletter.consent', { shop: shop.info.name }) }}</p>
  </form>
</template>
