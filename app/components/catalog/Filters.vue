<script setup lang="ts">
import type { CatalogFilter } from '#shared/api'
import { NO_FILTERS } from '#shared/catalog/facets'

const { pagination } = defineProps<{
  pagination: Pagination
  /** The chosen category's ancestors, and last the category itself. */
  openIds: number[]
  filters: CatalogFilter[]
}>()
const { param, filter, linkWith } = pagination

// Another category has other sizes and prices, so only the search and the order go along.
const wholeCatalogLink = computed(() => linkWith({ ...NO_FILTERS, category: null }))
const keptQuery = computed(() => {
  const { search } = new URL(wholeCatalogLink.value, 'http://shop')
  return search.replace('?', '&')
})

function priceInUrl(name: string): number | null {
  return param(name) ? Number(param(name)) : null
}

const minPrice = ref(priceInUrl('minPrice'))
const maxPrice = ref(priceInUrl('maxPrice'))

// Back and Forward change the URL from outside. Each field follows only its own parameter, so that
// the one in which the shopper has gone on typing is left alone.
watch(
  () => priceInUrl('minPrice'),
  price => {
    minPrice.value = price
  },
)
watch(
  () => priceInUrl('maxPrice'),
  price => {
    maxPrice.value = price
  },
)

function isInvalid(price: number | null): boolean {
  return price !== null && (Number.isNaN(price) || price < 0)
}

function applyPrices() {
  if (isInvalid(minPrice.value) || isInvalid(maxPrice.value)) return
  filter({ minPrice: minPrice.value, maxPrice: maxPrice.value })
}

const inStock = computed({
  get: () => ['1', 'true'].includes(param('inStock')),
  set: isChecked => filter({ inStock: isChecked ? 1 : null }),
})
</script>

<template>
  <div class="flex flex-col gap-6 text-sm">
    <nav
      :aria-label="$t('catalog.categories')"
      class="-mx-1 overflow-y-auto border-default p-1 max-lg:order-last lg:max-h-70 lg:border-b"
    >
      <a
        :href="wholeCatalogLink"
        :aria-current="param('category') ? 'false' : 'page'"
        class="category-link"
        @click="followLink"
      >
        {{ $t('nav.all') }}
      </a>
      <CatalogCategories :kept-query :open-ids />
    </nav>
    <AppFieldset class="space-y-6">
      <fieldset class="min-w-0">
        <legend class="mb-2 font-medium text-highlighted">{{ $t('catalog.price') }}</legend>
        <div class="flex items-center gap-2" @change="applyPrices">
          <FormDecimal
            v-model="minPrice"
            :aria-invalid="isInvalid(minPrice)"
            :aria-label="$t('catalog.minPrice')"
            :placeholder="$t('catalog.min')"
          />
          <FormDecimal
            v-model="maxPrice"
            :aria-invalid="isInvalid(maxPrice)"
            :aria-label="$t('catalog.maxPrice')"
            :placeholder="$t('catalog.max')"
          />
        </div>
      </fieldset>
      <label class="flex items-center gap-2">
        <input v-model="inStock" type="checkbox" class="size-4" />
        {{ $t('catalog.inStock') }}
      </label>
      <CatalogValueFilter
        v-for="one in filters"
        :key="one.param + one.optionName"
        :filter="one"
        :pagination
      />
    </AppFieldset>
  </div>
</template>
