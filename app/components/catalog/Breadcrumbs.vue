<script setup lang="ts">
import type { Category } from '#shared/api'
import { categoryPath } from '#shared/catalog/products'
import type { MenuLink } from '#shared/schemas/storefront'

const { categories, page } = defineProps<{
  /** Those above the page, outermost first. */
  categories: Category[]
  /** It is named to search engines only, since its title stands just below. */
  page: MenuLink
}>()

const { t } = useI18n()
const shop = useShopStore()

const steps = computed(() => [
  { label: t('nav.shop'), link: '/products' },
  ...categories.map(({ name, slug }) => ({ label: name, link: categoryPath(slug) })),
])

const jsonLd = () => breadcrumbsJsonLd([...steps.value, page], shop.info.url)
useHead({ script: [{ key: 'breadcrumbs', type: 'application/ld+json', innerHTML: jsonLd }] })
</script>

<template>
  <nav :aria-label="$t('nav.breadcrumbs')" class="text-sm text-muted">
    <template v-for="({ label, link }, index) in steps" :key="link">
      <span v-if="index > 0" aria-hidden="true" class="px-1.5">›</span>
      <a
        :href="link"
        class="inline-block max-w-full py-0.5 hover:text-highlighted"
        @click="followLink"
      >
        {{ label }}
      </a>
    </template>
  </nav>
</template>
