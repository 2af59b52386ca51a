<script setup lang="ts">
import { useMounted } from '@vueuse/core'

const { pagination } = defineProps<{ pagination: Pagination; trail: number[] }>()
const { param, filter, linkWith } = pagination
const mounted = useMounted()

const amount = (name: string) => (param(name) ? Number(param(name)) : null)
const range = reactive({ minPrice: amount('minPrice'), maxPrice: amount('maxPrice') })
watch(
  () => [amount('minPrice'), amount('maxPrice')],
  ([minPrice = null, maxPrice = null]) => Object.assign(range, { minPrice, maxPrice }),
)

const unreadable = (value: number | null) => value !== null && !(value >= 0)
const applyRange = () => Object.values(range).some(unreadable) || filter(range)

const inStock = computed({
  get: () => ['1', 'true'].includes(param('inStock')),
  set: value => filter({ inStock: value ? 1 : null }),
})
</script>

<template>
  <div class="space-y-6 text-sm">
    <nav :aria-label="$t('catalog.categories')" class="-mx-1 max-h-[50vh] overflow-y-auto p-1">
      <a
        :href="linkWith({ category: null })"
        :aria-current="trail.length ? 'false' : 'page'"
        class="category-link"
        @click="follow"
      >
        {{ $t('nav.all') }}
      </a>
      <CatalogCategories :pagination :trail />
    </nav>
    <fieldset :disabled="!mounted" class="min-w-0">
      <legend class="mb-2 font-medium text-highlighted">{{ $t('catalog.price') }}</legend>
      <div class="flex items-center gap-2" @change="applyRange">
        <FormDecimal
          v-model="range.minPrice"
          :aria-invalid="unreadable(range.minPrice)"
          :aria-label="$t('catalog.minPrice')"
          :placeholder="$t('catalog.min')"
        />
        <FormDecimal
          v-model="range.maxPrice"
          :aria-invalid="unreadable(range.maxPrice)"
          :aria-label="$t('catalog.maxPrice')"
          :placeholder="$t('catalog.max')"
        />
      </div>
    </fieldset>
    <label class="flex items-center gap-2">
      <input v-model="inStock" :disabled="!mounted" type="checkbox" class="size-4" />
      {{ $t('catalog.inStock') }}
    </label>
  </div>
</template>
