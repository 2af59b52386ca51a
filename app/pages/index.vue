<script setup lang="ts">
const shop = useShopStore()
const { data, error } = await useFetch('/api/home')
const home = required(data, error)

usePageMeta(() => ({ path: '/', description: shop.info.tagline, image: home.value.featured[0]?.imageUrl }))
</script>

<template>
  <div class="page">
    <div class="flex flex-wrap items-end justify-between gap-6 py-10 sm:py-14">
      <h1 dir="auto" class="max-w-2xl min-w-0 text-4xl font-semibold tracking-tight text-balance text-highlighted sm:text-5xl">{{ shop.info.tagline || shop.info.name }}</h1>
      <NuxtLink to="/products" class="button">{{ $t('nav.browse') }}</NuxtLink>
    </div>

    <AppState :empty="!home.featured.length">
      <section :aria-label="$t('home.featured')" class="card-grid">
        <ProductCard
          v-for="(product, index) in home.featured.slice(0, 5)"
          :key="product.id"
          :product
          :eager="index === 0"
          :sizes="index ? undefined : '(min-width: 768px) 50vw, 100vw'"
          class="first:col-span-2 first:row-span-2 md:first:flex md:first:flex-col md:first:[&>.picture]:w-full md:first:[&>.picture]:flex-1 md:first:[&_img]:object-cover"
        />
      </section>
      <template #empty>{{ $t('home.empty') }}</template>
    </AppState>

    <section v-if="home.categories.length" class="mt-16">
      <h2 class="heading mb-5">{{ $t('home.categories') }}</h2>
      <div class="card-grid md:grid-cols-5">
        <NuxtLink v-for="{ slug, name, imageUrl } in home.categories" :key="slug" :to="`/products?category=${slug}`" class="card">
          <AppPicture :src="imageUrl" sizes="(min-width: 768px) 20vw, 50vw" />
          <p dir="auto" class="card-name">{{ name }}</p>
        </NuxtLink>
      </div>
    </section>

    <ProductShelf :title="$t('home.more')" :products="home.featured.slice(5)" />
  </div>
</template>
