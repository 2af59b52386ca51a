<script setup lang="ts">
import { LIMITS } from '#shared/limits'

const { pagination, categoryId } = defineProps<{
  pagination: Pagination
  categoryId: number | null
}>()
const { param, filter, linkWith } = pagination

const shop = useShopStore()
// A shop may hold deeper categories from before there was a limit. The list ends at that.
const openIds = computed(() =>
  ancestorIds(shop.info.categories, categoryId).slice(0, LIMITS.categoryDepth),
)

function priceInUrl(name: string): number | null {
  return param(name) ? Number(param(name)) : null
}

const minPrice = ref(priceInUrl('minPrice'))
const maxPrice = ref(priceInUrl('maxPrice'))

// Back and Forward change the URL from outside.
watch([() => param('minPrice'), () => param('maxPrice')], () => {
  minPrice.value = priceInUrl('minPrice')
  maxPrice.value = priceInUrl('maxPrice')
})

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
  <div class="space-y-6 text-sm">
    <nav :aria-label="$t('catalog.categories')" class="-mx-1 max-h-[50vh] overflow-y-auto p-1">
      <a
        :href="linkWith({ category: null })"
        :aria-current="categoryId ? 'false' : 'page'"
        class="category-link"
        @click="followLink"
      >
        {{ $t('nav.all') }}
      </a>
      <CatalogCategories :pagination :open-ids />
    </nav>
    <AppFieldset>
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
      <label class="mt-6 flex items-center gap-2">
        <input v-model="inStock" type="checkbox" class="size-4" />
        {{ $t('catalog.inStock') }}
      </label>
    </AppFieldset>
  </div>
</template>
