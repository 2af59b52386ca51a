<script setup lang="ts">
import type { Product } from '#shared/api'
import { productPath } from '#shared/catalog/products'
import { chosenVariant } from '#shared/catalog/variant-choice'
import { picturesFor } from '#shared/catalog/variant-pictures'

const route = useRoute()
const { money } = useFormat()
const shop = useShopStore()
const products = useProductsStore()

const slugInUrl = String(route.params.slug)

// With an id as its key, it runs once for each visit to this page, on the server or in the browser.
await callOnce(useId(), () => products.open(slugInUrl)).catch(throwPageError)
const slug = products.bySlug(slugInUrl) ? slugInUrl : products.openedSlug

const wasRenamed = slug !== slugInUrl
if (wasRenamed) {
  const currentUrl = { path: productPath(slug), query: route.query }
  await navigateTo(currentUrl, { redirectCode: 301, replace: true })
}

// Signing out resets the store while this page may still be on its way out.
const product = computed<Product>(previous => products.bySlug(slug) ?? previous!)

const variant = computed({
  get: () => chosenVariant(product.value.variants, route.query.variant),
  set: chosen => navigateTo({ query: { variant: chosen.id } }, { replace: true }),
})

const pictures = computed(() => picturesFor(product.value, variant.value))

const priceWithVat = computed(() => {
  const addsVat = variant.value.priceWithVat !== variant.value.price
  return addsVat ? variant.value.priceWithVat : null
})

const trail = useCategoryTrail(() => product.value.category?.id)

const offersNotice = computed(() => {
  const isSoldOut = !variant.value.available && variant.value.price !== null
  return isSoldOut && shop.info.sendsMail
})

usePageMeta(() => ({
  title: product.value.searchTitle,
  description: product.value.summary,
  image: product.value.images[0]?.url,
  path: productPath(slug),
}))
useHead({
  script: [
    { type: 'application/ld+json', innerHTML: () => productJsonLd(product.value, shop.info) },
  ],
})
</script>

<template>
  <div class="product-page page py-6 sm:py-10">
    <div
      class="grid grid-cols-1 items-start gap-8 md:grid-cols-[minmax(0,6fr)_minmax(0,5fr)] lg:gap-16"
    >
      <ProductGallery
        :images="pictures"
        :name="product.name"
        :variant-image-url="variant.imageUrl"
      />
      <div class="space-y-7">
        <div>
          <CatalogBreadcrumbs
            :categories="trail"
            :page="{ label: product.name, link: productPath(slug) }"
          />
          <h1 dir="auto" class="title mt-1 sm:text-4xl">{{ product.name }}</h1>
          <p v-if="product.vendor" class="mt-2 text-sm text-muted">
            {{ $t('product.by', { vendor: product.vendor }) }}
          </p>
          <a
            v-if="product.rating"
            href="#reviews"
            class="mt-2 inline-block text-sm text-muted hover:underline"
          >
            <ReviewStars :value="product.rating.average" class="text-base" />
            {{ $t('reviews.count', product.rating.count) }}
          </a>
          <ProductPrice
            :price="variant.price"
            :compare-at="variant.compareAt"
            class="mt-4 text-2xl font-medium text-highlighted"
          />
          <ProductUnitPrice
            v-if="variant.measure && variant.price !== null"
            :price="variant.price"
            :measure="variant.measure"
            class="text-sm"
          />
          <p v-if="shop.info.pricesIncludeTax && !product.giftCard" class="text-sm text-muted">
            {{ variant.needsShipping ? $t('product.taxNotShipping') : $t('product.taxIncluded') }}
          </p>
          <p v-if="priceWithVat" class="text-sm text-muted">
            {{ $t('product.withVat', { price: money(priceWithVat) }) }}
          </p>
        </div>
        <AppFieldset class="space-y-6">
          <ProductOptions v-model="variant" :product />
          <details v-if="product.sizeChart" class="text-sm">
            <summary dir="auto" class="link w-fit py-1">{{ product.sizeChart.title }}</summary>
            <AppRichText
              :html="product.sizeChart.html"
              tabindex="0"
              class="mt-3 [&_:is(th,td)]:whitespace-nowrap"
            />
          </details>
          <LazyProductGiftCard v-if="product.giftCard && variant.available" :variant />
          <LazyQuestionBuy
            v-else-if="product.questions.length && variant.available"
            :product
            :variant
          />
          <ProductBuy v-else :product :variant />
        </AppFieldset>
        <LazyProductNotify v-if="offersNotice" :key="variant.id" :variant-id="variant.id" />
        <p v-if="product.noWithdrawal" class="text-sm text-muted">
          {{ $t('making.noWithdrawal') }}
        </p>
        <p v-else-if="product.finalSale" class="text-sm text-muted">
          {{ $t('product.finalSale') }}
        </p>
        <AppRichText
          v-if="product.descriptionHtml"
          :html="product.descriptionHtml"
          class="border-t border-default pt-7"
        />
        <ProductDetails v-if="product.details.length" :details="product.details" />
        <ProductSafety v-if="product.warnings || product.manufacturer" :product />
        <ShopGuarantee v-if="shop.info.guaranteeNoticeUrl" :url="shop.info.guaranteeNoticeUrl" />
        <NuxtLink
          v-if="shop.info.contactOnProducts"
          :to="{ path: '/message', query: { product: slug } }"
          rel="nofollow"
          class="link inline-block text-sm"
        >
          {{ $t('product.ask') }}
        </NuxtLink>
        <p v-if="variant.sku" class="text-xs text-muted">
          {{ $t('product.sku') }} {{ variant.sku }}
        </p>
      </div>
    </div>
    <LazyReviewList v-if="product.rating" :slug :rating="product.rating" />
    <section v-if="product.related?.length" class="mt-16">
      <h2 class="heading mb-5">{{ $t('product.related') }}</h2>
      <ProductGrid :products="product.related" />
    </section>
    <ClientOnly>
      <AppBoundary><ProductRecent :current="product.id" /></AppBoundary>
    </ClientOnly>
  </div>
</template>
