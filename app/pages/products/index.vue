<script setup lang="ts">
import { useMounted } from '@vueuse/core'
import { PRODUCT_SORTS } from '#shared/catalog'

const { t } = useI18n()
const shop = useShopStore()
const products = useProductsStore()
const isMounted = useMounted()

const pagination = usePagination(products)
const { param, page, pending, error } = pagination
await pagination.ready

const searchText = computed(() => param('q'))
const category = computed(() => {
  const slug = param('category')
  return shop.info.categories.find(candidate => candidate.slug === slug)
})

const title = computed(() => {
  if (searchText.value) return t('catalog.results', { q: searchText.value })
  return category.value?.name ?? t('nav.all')
})

// A search is sorted by relevance unless the shopper says otherwise.
const RELEVANCE = ''
const defaultSort = computed(() => (searchText.value ? RELEVANCE : 'newest'))
const sort = computed({
  get: () => param('sort') || defaultSort.value,
  set: chosen => pagination.filter({ sort: chosen }),
})
const sortChoices = computed(() => {
  const sorts: Choice[] = PRODUCT_SORTS.map(value => ({ value, label: t(`catalog.sort.${value}`) }))
  if (searchText.value) sorts.unshift({ value: RELEVANCE, label: t('catalog.sort.relevance') })
  return sorts
})

const areFiltersOpen = ref(false)

/** Search engines see a page for each category and page number, and none for other filters. */
function canonicalPath(): string {
  const params = new URLSearchParams()
  if (category.value) params.set('category', category.value.slug)
  if (page.value > 1) params.set('page', String(page.value))
  const search = params.toString()
  return search ? `/products?${search}` : '/products'
}

usePageMeta(() => ({
  title: title.value,
  description: shop.info.tagline,
  image: products.items[0]?.imageUrl,
  path: canonicalPath(),
}))
</script>

<template>
  <div class="page py-8">
    <div class="mb-6 flex flex-wrap items-end justify-between gap-4">
      <div class="min-w-0">
        <h1 dir="auto" class="title">{{ title }}</h1>
        <p role="status" class="mt-1 text-sm text-muted">
          {{ $t('catalog.count', products.total) }}
        </p>
      </div>
      <div class="flex gap-2">
        <button
          type="button"
          class="control w-auto lg:hidden"
          :aria-expanded="areFiltersOpen"
          aria-controls="filters"
          @click="areFiltersOpen = !areFiltersOpen"
        >
          {{ $t('catalog.filters') }}
        </button>
        <FormSelect
          v-model="sort"
          :items="sortChoices"
          :disabled="!isMounted"
          :aria-label="$t('catalog.sortBy')"
          class="w-auto"
        />
      </div>
    </div>

    <div class="grid grid-cols-1 gap-x-10 gap-y-6 lg:grid-cols-[12rem_minmax(0,1fr)]">
      <CatalogFilters
        id="filters"
        :pagination
        :category-id="category?.id ?? null"
        :class="{ 'max-lg:hidden': !areFiltersOpen }"
      />
      <AppState :pending :error :empty="!products.items.length" @retry="pagination.reload">
        <ProductGrid :products="products.items" :eager="3" class="md:grid-cols-3" />
        <AppPager :pagination class="mt-12" />
        <template #empty>
          <p>{{ $t('catalog.none') }}</p>
          <NuxtLink to="/products" class="link mt-3 inline-block">
            {{ $t('catalog.clear') }}
          </NuxtLink>
        </template>
      </AppState>
    </div>
  </div>
</template>
