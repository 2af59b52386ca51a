<script setup lang="ts">
import { useMounted } from '@vueuse/core'
import type { Product } from '#shared/api'
import { productPath } from '#shared/catalog'
import { chosenVariant } from '#shared/choice'

const route = useRoute()
const { $api } = useNuxtApp()
const shop = useShopStore()
const products = useProductsStore()
const mounted = useMounted()

const asked = String(route.params.slug)
const [opened, { data: related }] = await Promise.all([
  useAsyncData(`product-${asked}`, () => products.open(asked)),
  useAsyncData(`related-${asked}`, () =>
    $api(`/api/products/${encodeURIComponent(asked)}/related`),
  ),
])
const slug = required(opened.data, opened.error).value
if (slug !== asked)
  await navigateTo(
    { path: productPath(slug), query: route.query },
    { redirectCode: 301, replace: true },
  )

// Signing out resets the store while this page may still be on its way out.
const product = computed<Product>(last => products.bySlug(slug) ?? last!)
const variant = computed({
  get: () => chosenVariant(product.value.variants, route.query.variant),
  set: ({ id }) => navigateTo({ query: { variant: id } }, { replace: true }),
})

usePageMeta(() => ({
  title: product.value.name,
  description: product.value.summary,
  image: product.value.images[0]?.url,
  path: productPath(slug),
}))
useHead(() => ({
  script: [{ type: 'application/ld+json', innerHTML: productJsonLd(product.value, shop.info) }],
}))
</script>

<template>
  <div class="page py-6 sm:py-10">
    <div
      class="grid grid-cols-1 items-start gap-8 md:grid-cols-[minmax(0,6fr)_minmax(0,5fr)] lg:gap-16"
    >
      <ProductGallery :images="product.images" :name="product.name" :preferred="variant.imageUrl" />
      <div class="space-y-7">
        <div>
          <a
            v-if="product.category"
            :href="`/products?category=${product.category.slug}`"
            class="text-sm text-muted hover:text-highlighted"
            @click="follow"
          >
            {{ product.category.name }}
          </a>
          <h1 dir="auto" class="title mt-1 sm:text-4xl">{{ product.name }}</h1>
          <p v-if="product.vendor" class="mt-2 text-sm text-muted">
            {{ $t('product.by', { vendor: product.vendor }) }}
          </p>
          <ProductPrice
            :price="variant.price"
            :compare-at="variant.compareAt"
            class="mt-4 text-2xl font-medium text-highlighted"
          />
          <p v-if="shop.info.pricesIncludeTax" class="text-sm text-muted">
            {{ $t('product.taxIncluded') }}
          </p>
        </div>
        <fieldset :disabled="!mounted" class="min-w-0 space-y-6">
          <ProductOptions v-model="variant" :product />
          <ProductBuy :product :variant />
        </fieldset>
        <AppRichText
          v-if="product.descriptionHtml"
          :html="product.descriptionHtml"
          class="border-t border-default pt-7"
        />
        <p v-if="variant.sku" class="text-xs text-muted">
          {{ $t('product.sku') }} {{ variant.sku }}
        </p>
      </div>
    </div>
    <ProductShelf :title="$t('product.related')" :products="related ?? []" />
    <AppBoundary><ProductRecent :current="product.id" /></AppBoundary>
  </div>
</template>
