<script setup lang="ts">
import { pagesToAgreeTo } from '#shared/content/page-kinds'

// The pages open in another tab, so that the checkout stays as it is.
const shop = useShopStore()
const pages = computed(() => pagesToAgreeTo(shop.info.pages))
</script>

<template>
  <p v-if="pages.length" class="flex flex-wrap gap-x-3 text-sm text-muted">
    <span class="py-0.5">{{ $t('checkout.terms') }}</span>
    <NuxtLink
      v-for="{ slug, title } in pages"
      :key="slug"
      :to="`/pages/${slug}`"
      target="_blank"
      class="link py-0.5"
    >
      {{ title }}
    </NuxtLink>
  </p>
</template>
