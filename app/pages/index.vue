<script setup lang="ts">
const shop = useShopStore()
const { data, error } = await useFetch('/api/home')
const home = required(data, error)

usePageMeta(() => ({
  path: '/',
  description: shop.info.tagline,
  image: home.value.featured[0]?.imageUrl,
}))
</script>

<template>
  <div class="page">
    <div class="flex flex-wrap items-end justify-between gap-6 py-10 sm:py-14">
      <h1
        dir="auto"
        class="max-w-2xl min-w-0 text-4xl font-semibold tracking-tight text-balance text-highlighted sm:text-5xl"
      >
        {{ shop.info.tagline || shop.info.name }}
      </h1>
      <NuxtLink to="/products" class="button">{{ $t('nav.browse') }}</NuxtLink>
    </div>

    <AppState :empty="!home.featured.length">
      <section :aria-label="$t('home.featured')">
        <ProductGrid
          :products="home.featured.slice(0, 5)"
          :eager="1"
          :sizes="
            index => (index ? '(min-width: 768px) 25vw, 50vw' : '(min-width: 768px) 50vw, 100vw')
          "
          class="card-mosaic"
        />
      </section>
      <template #empty>{{ $t('home.empty') }}</template>
    </AppState>

    <section v-if="home.categories.length" class="mt-16">
      <h2 class="heading mb-5">{{ $t('home.categories') }}</h2>
      <div class="card-grid md:grid-cols-5">
        <a
          v-for="{ slug, name, imageUrl } in home.categories"
          :key="slug"
          :href="`/products?category=${slug}`"
          class="card"
          @click="follow"
        >
          <AppPicture :src="imageUrl" sizes="(min-width: 768px) 20vw, 50vw" />
          <p dir="auto" class="card-name">{{ name }}</p>
        </a>
      </div>
    </section>

    <ProductShelf :title="$t('home.more')" :products="home.featured.slice(5)" />
  </div>
</template>
