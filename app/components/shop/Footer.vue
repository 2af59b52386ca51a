<script setup lang="ts">
defineProps<{ plain?: boolean }>()

const shop = useShopStore()

// An entry with a second level is a column, and the others stand in a row.
const columns = computed(() => shop.info.menus.footer.filter(item => item.children.length > 0))
const links = computed(() => shop.info.menus.footer.filter(item => item.children.length === 0))
</script>

<template>
  <footer class="shop-footer mt-20 border-t border-default text-sm text-muted print:hidden">
    <div class="page flex flex-wrap items-start justify-between gap-8 pt-10 pb-32">
      <div class="max-w-xs min-w-0 space-y-3">
        <ShopLogo />
        <p v-if="shop.info.tagline" dir="auto">{{ shop.info.tagline }}</p>
      </div>
      <nav
        v-for="(column, index) in columns"
        :key="index"
        :aria-label="column.label"
        class="max-w-48 min-w-32 *:block *:py-1.5"
      >
        <a
          v-if="column.link"
          :href="column.link"
          class="font-medium text-highlighted"
          @click="followLink"
        >
          {{ column.label }}
        </a>
        <p v-else class="font-medium text-highlighted">{{ column.label }}</p>
        <a
          v-for="({ label, link }, place) in column.children"
          :key="place"
          :href="link"
          class="hover:text-highlighted"
          @click="followLink"
        >
          {{ label }}
        </a>
      </nav>
      <nav
        :aria-label="$t('nav.footer')"
        class="flex flex-wrap gap-x-6 gap-y-2 *:py-1.5 *:hover:text-highlighted"
      >
        <a v-for="({ label, link }, index) in links" :key="index" :href="link" @click="followLink">
          {{ label || $t('nav.shop') }}
        </a>
        <a v-if="shop.info.email" href="/message" @click="followLink">{{ $t('nav.contact') }}</a>
        <a
          v-if="shop.info.consumerRules"
          href="/withdraw"
          class="font-medium text-highlighted underline"
          @click="followLink"
        >
          {{ $t('nav.withdraw') }}
        </a>
      </nav>
      <ShopNewsletter v-if="shop.info.offersNewsletter && !plain" />
      <!-- Neither can do anything before the page's scripts run. The box keeps their place. -->
      <div class="h-9 w-72 max-w-full">
        <ClientOnly>
          <ShopPreferences />
          <ShopBackToTop />
        </ClientOnly>
      </div>
    </div>
  </footer>
</template>
