<script setup lang="ts">
import { useMounted } from '@vueuse/core'
import { PRODUCT_SORTS } from '#shared/catalog'

const { t } = useI18n()
const shop = useShopStore()
const products = useProductsStore()
const mounted = useMounted()
const pagination = usePagination(products)
const { param, page, pending, error } = pagination
await pagination.ready

const category = computed(() => shop.info.categories.find(({ slug }) => slug === param('category')))
const trailTo = (id?: number | null): number[] =>
  id ? [...trailTo(shop.info.categories.find(other => other.id === id)?.parentId), id] : []
const title = computed(() =>
  param('q') ? t('catalog.results', { q: param('q') }) : (category.value?.name ?? t('nav.all')),
)

const sort = computed({
  get: () => param('sort') || (param('q') ? '' : 'newest'),
  set: sort => pagination.filter({ sort }),
})
const sorts = computed(() => [
  ...(param('q') ? [{ value: '', label: t('catalog.sort.relevance') }] : []),
  ...PRODUCT_SORTS.map(value => ({ value, label: t(`catalog.sort.${value}`) })),
])
const filtersOpen = ref(false)

usePageMeta(() => {
  const query = new URLSearchParams({
    ...(category.value && { category: category.value.slug }),
    ...(page.value > 1 && { page: String(page.value) }),
  }).toString()
  return {
    title: title.value,
    description: shop.info.tagline,
    image: products.items[0]?.imageUrl,
    path: `/products${query && `?${query}`}`,
  }
})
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
          :aria-expanded="filtersOpen"
          aria-controls="filters"
          @click="filtersOpen = !filtersOpen"
        >
          {{ $t('catalog.filters') }}
        </button>
        <FormSelect
          v-model="sort"
          :items="sorts"
          :disabled="!mounted"
          :aria-label="$t('catalog.sortBy')"
          class="w-auto"
        />
      </div>
    </div>

    <div class="grid grid-cols-1 gap-x-10 gap-y-6 lg:grid-cols-[12rem_minmax(0,1fr)]">
      <CatalogFilters
        id="filters"
        :pagination
        :trail="trailTo(category?.id)"
        :class="{ 'max-lg:hidden': !filtersOpen }"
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
