<script setup lang="ts">
const shop = useShopStore()
const { data, error } = await useFetch('/api/sections')
const sections = required(data, error)

const startsWithBanner = computed(() => sections.value[0]?.kind === 'banner')
const hasNothingToShow = computed(() =>
  sections.value.every(section => section.kind === 'banner' && !section.title),
)

/** The page's first picture stands for it when it is shared. */
function firstPicture(): string | undefined {
  const urls = sections.value.map(section => {
    if (section.kind === 'products') return section.products[0]?.imageUrl
    if (section.kind === 'categories') return section.categories[0]?.imageUrl
    return section.imageUrl
  })
  return urls.find(url => typeof url === 'string')
}

usePageMeta(() => ({ path: '/', description: shop.info.tagline, image: firstPicture() }))
</script>

<template>
  <div>
    <h1 v-if="!startsWithBanner" class="sr-only">{{ shop.info.name }}</h1>
    <HomeSections :sections />
    <p v-if="hasNothingToShow" class="px-4 py-16 text-center text-muted">{{ $t('home.empty') }}</p>
  </div>
</template>
