<script setup lang="ts">
import { useMounted } from '@vueuse/core'
import { categoryPath, PRODUCT_SORTS } from '#shared/catalog/products'

const { t } = useI18n()
const shop = useShopStore()
const products = useProductsStore()
const isMounted = useMounted()

const pagination = usePagination()
const { param, page, query } = pagination
const { run: load, pending, error } = useApi(() => products.load(query.value), { inline: true })

// With an id as its key, it runs once for each visit to this page, on the server or in the browser.
await callOnce(useId(), load)
watch(query, () => load())

// The error is not part of the store, so the browser could not hydrate it.
if (import.meta.server && error.value) {
  throw createError({ statusCode: error.value.status, message: error.value.message })
}

// After a newError the store still holds the list before, which says nothing about this one.
const list = computed(() => (error.value ? null : products.list))
pagination.track(() => products.list)

const searchText = computed(() => param('q'))
const category = computed(() => list.value?.category)
const categoryInUrl = computed(() =>
  shop.info.categories.find(({ slug }) => slug === param('category')),
)
const trail = useCategoryTrail(() => category.value?.id)
const openIds = computed(() => trail.value.map(({ id }) => id))

const title = computed(() => {
  const searchedFor = list.value?.searchedFor ?? searchText.value
  if (searchText.value) return t('catalog.results', { q: searchedFor })

  const named = list.value ? category.value : categoryInUrl.value
  return named?.name ?? t('nav.all')
})

/** The category's own words and picture belong to its list, and not to a search within it. */
const intro = computed(() => (searchText.value ? undefined : category.value))

// A search is sorted by relevance unless the shopper says otherwise.
const RELEVANCE = ''
const defaultSort = computed(() => (searchText.value ? RELEVANCE : 'newest'))
const sort = computed({
  get: () => param('sort') || defaultSort.value,
  set: chosen => pagination.filter({ sort: chosen }),
})
const sortChoices = computed(() => {
  const offered = PRODUCT_SORTS.filter(value => value !== 'rating' || shop.info.hasReviews)
  const sorts: Choice[] = offered.map(value => ({ value, label: t(`catalog.sort.${value}`) }))
  if (searchText.value) sorts.unshift({ value: RELEVANCE, label: t('catalog.sort.relevance') })
  return sorts
})

const areFiltersOpen = ref(false)

function showResults() {
  areFiltersOpen.value = false
  window.scrollTo({ top: 0 })
}

watch(
  () => param('category'),
  () => {
    if (areFiltersOpen.value) showResults()
  },
)

// On a phone, the open filters would push the error off the screen.
watch(error, newError => {
  if (newError) showResults()
})

/** Search engines see a page for each category and page number, and none for other filters. */
function canonicalPath(): string {
  const params = new URLSearchParams()
  if (category.value) params.set('category', category.value.slug)
  if (page.value > 1) params.set('page', String(page.value))
  const search = params.toString()
  return search ? `/products?${search}` : '/products'
}

usePageMeta(() => ({
  title: intro.value?.searchTitle ?? title.value,
  description: intro.value?.summary || shop.info.tagline,
  image: intro.value?.imageUrl ?? list.value?.items[0]?.imageUrl,
  path: canonicalPath(),
}))
</script>

<template>
  <div class="page py-8">
    <div class="mb-6 flex flex-wrap items-end justify-between gap-4">
      <div class="flex min-w-0 items-center gap-5">
        <AppPicture
          v-if="intro?.imageUrl"
          :src="intro.imageUrl"
          eager
          class="w-20 shrink-0 self-start rounded-xl sm:w-32"
        />
        <div class="min-w-0">
          <CatalogBreadcrumbs
            v-if="intro"
            :categories="trail.slice(0, -1)"
            :page="{ label: intro.name, link: categoryPath(intro.slug) }"
          />
          <h1 dir="auto" class="title">{{ title }}</h1>
          <p v-if="intro?.description" dir="auto" class="mt-2 max-w-2xl whitespace-pre-line">
            {{ intro.description }}
          </p>
          <p role="status" class="mt-1 text-sm text-muted">
            <span v-if="list?.searchedFor" class="block">
              {{ $t('catalog.nothingFor', { q: searchText }) }}
            </span>
            <template v-if="list">{{ $t('catalog.count', list.total) }}</template>
          </p>
        </div>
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

    <div class="grid grid-cols-1 gap-x-10 gap-y-6 lg:grid-cols-[13rem_minmax(0,1fr)]">
      <div id="filters" :class="{ 'max-lg:hidden': !areFiltersOpen }">
        <CatalogFilters :pagination :open-ids :filters="list?.filters ?? []" />
        <button
          v-if="list"
          type="button"
          class="button sticky bottom-3 mt-6 w-full shadow-lg lg:hidden"
          @click="showResults"
        >
          {{ $t('catalog.showResults', list.total) }}
        </button>
      </div>
      <div>
        <CatalogChosenFilters
          :pagination
          :category-name="searchText ? category?.name : undefined"
        />
        <AppState :pending :error :empty="!list?.items.length" @retry="load">
          <ProductGrid :products="list!.items" :eager="3" class="md:grid-cols-3" />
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
  </div>
</template>
