<script setup lang="ts">
const { info } = storeToRefs(useShopStore())
</script>

<template>
  <footer class="mt-20 border-t border-default bg-muted text-sm text-muted print:hidden">
    <div class="page flex flex-wrap items-start justify-between gap-8 pt-10 pb-24">
      <div class="max-w-xs min-w-0 space-y-3">
        <ShopLogo />
        <p v-if="info.tagline" dir="auto">{{ info.tagline }}</p>
      </div>
      <nav
        :aria-label="$t('nav.footer')"
        class="flex flex-wrap gap-x-6 gap-y-2 *:py-1.5 *:hover:text-highlighted"
      >
        <a href="/products" @click="followLink">{{ $t('nav.shop') }}</a>
        <a
          v-for="{ slug, title } in info.pages"
          :key="slug"
          :href="`/pages/${slug}`"
          @click="followLink"
        >
          {{ title }}
        </a>
        <a v-if="info.email" :href="`mailto:${info.email}`">{{ $t('nav.contact') }}</a>
        <a
          v-if="info.consumerRules"
          href="/withdraw"
          class="font-medium text-highlighted underline"
          @click="followLink"
        >
          {{ $t('withdraw.link') }}
        </a>
      </nav>
      <ShopPreferences />
      <ShopBackToTop />
    </div>
  </footer>
</template>
