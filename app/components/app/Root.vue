<script setup lang="ts">
import { pictureAt } from '#shared/catalog/pictures'

const shop = useShopStore()
const { locale } = useI18n()

const favicon = computed(() => {
  const { faviconUrl, logoUrl, logoHasName } = shop.info
  // Nobody could read a name in a tab's icon.
  const symbolUrl = logoHasName ? null : logoUrl
  return pictureAt(faviconUrl ?? symbolUrl ?? '/favicon.svg', 160)
})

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
  <AppErrorToasts />
</template>
