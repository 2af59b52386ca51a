<script setup lang="ts">
const MOSAIC_SIZE = 5
const LARGE_CARD_SIZES = '(min-width: 768px) 50vw, 100vw'

const shop = useShopStore()
const { data, error } = await useFetch('/api/home')
const home = required(data, error)

const largeProduct = computed(() => home.value.featured[0])
const smallProducts = computed(() => home.value.featured.slice(1, MOSAIC_SIZE))
const moreProducts = computed(() => home.value.featured.slice(MOSAIC_SIZE))

usePageMeta(() => ({
  path: '/',
  description: shop.info.tagline,
  image: largeProduct.value?.imageUrl,
}))
</script>

<template>
  <div class="page">
    <div class="flex flex-wrap items-end justify-between gap-6 py-10 sm:py-14">
      <h1 dir="auto" class="title max-w-2xl min-w-0 text-4xl text-balance sm:text-5xl">
        {{ shop.info.tagline || shop.info.name }}
      </h1>
      <NuxtLink to="/products" class="button">{{ $t('nav.browse') }}</NuxtLink>
    </div>

    <section v-if="largeProduct" :aria-label="$t('home.featured')" class="card-grid card-mosaic">
      <ProductCard :product="largeProduct" :sizes="LARGE_CARD_SIZES" eager />
      <ProductCard v-for="product in smallProducts" :key="product.id" :product />
    </section>
    <p v-else class="px-4 py-16 text-center text-muted">{{ $t('home.empty') }}</p>

    <section v-if="home.categories.length" class="mt-16">
      <h2 class="heading mb-5">{{ $t('home.categories') }}</h2>
      <div class="card-grid md:grid-cols-5">
        <NuxtLink
          v-for="{ slug, name, imageUrl } in home.categories"
          :key="slug"
          :to="categoryPath(slug)"
          class="card"
        >
          <AppPicture :src="imageUrl" sizes="(min-width: 768px) 20vw, 50vw" />
          <p dir="auto" class="card-name">{{ name }}</p>
        </NuxtLink>
      </div>
    </section>

    <section v-if="moreProducts.length" class="mt-16">
      <h2 class="heading mb-5">{{ $t('home.more') }}</h2>
      <ProductGrid :products="moreProducts" />
    </section>
  </div>
</template>
