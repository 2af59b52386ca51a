<script setup lang="ts">
const shop = useShopStore()
const { locale } = useI18n()

useHead(() => ({
  htmlAttrs: { lang: locale.value, class: shop.theme, style: `--accent: ${shop.info.accent}` },
  link: [{ rel: 'icon', href: shop.info.logoUrl?.replace('-1600', '-160') ?? '/favicon.svg' }],
}))
</script>

<template>
  <a href="#content" class="button fixed start-2 -top-20 z-50 focus:top-2">{{ $t('nav.skip') }}</a>
  <NuxtRouteAnnouncer />
  <slot />
  <AppNotices />
</template>
