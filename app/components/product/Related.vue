<script setup lang="ts">
const { slug } = defineProps<{ slug: string }>()

const url = `/api/products/${encodeURIComponent(slug)}/related` as const
// The server waits for it. With `lazy`, a click in the browser shows the page first.
const { data, status, error, refresh } = await useFetch(url, { lazy: true })
</script>

<template>
  <section v-if="status !== 'success' || data?.length" class="mt-16">
    <h2 class="heading mb-5">{{ $t('product.related') }}</h2>

    <p v-if="status === 'pending'" role="status" class="text-muted">{{ $t('common.loading') }}</p>
    <div v-else-if="error" role="alert">
      <p class="text-error">{{ $t('error.panel') }}</p>
      <button type="button" class="link" @click="refresh()">{{ $t('common.retry') }}</button>
    </div>
    <ProductGrid v-else-if="data" :products="data" />
  </section>
</template>
