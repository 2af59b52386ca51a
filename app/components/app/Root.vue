<script setup lang="ts">
import { pictureAt } from '#shared/pictures'

const shop = useShopStore()
const { locale } = useI18n()

const favicon = computed(() => pictureAt(shop.info.logoUrl ?? '/favicon.svg', 160))

useHead(() => ({
  htmlAttrs: { lang: locale.value, class: shop.theme, style: `--accent: ${shop.info.accent}` },
  link: [{ rel: 'icon', href: favicon.value }],
}))
</script>

<template>
  <a href="#content" class="button fixed start-2 -top-20 z-50 focus:top-2 print:hidden">
    {{ $t('nav.skip') }}
  </a>
  <ClientOnly>
    <NuxtLoadingIndicator color="var(--ui-primary)" />
    <NuxtRouteAnnouncer />
  </ClientOnly>
  <slot />
  <AppNotices />
</template>
