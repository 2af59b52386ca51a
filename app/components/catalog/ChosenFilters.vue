<script setup lang="ts">
import { FACET_PARAMS, NO_FILTERS } from '#shared/catalog/facets'

// What the list is filtered by, each as a link that takes it off.
const { pagination, categoryName } = defineProps<{
  pagination: Pagination
  /** For a search within a category, whose title does not name it. */
  categoryName?: string
}>()
const { param, params, linkWith } = pagination

const { t } = useI18n()
const { money } = useFormat()

function valueChips() {
  return FACET_PARAMS.flatMap(name =>
    params(name).map(text => ({
      label: name === 'option' ? text.replace(':', ': ') : text,
      link: linkWith({ [name]: params(name).filter(other => other !== text) }),
    })),
  )
}

function priceChips() {
  const given = ['minPrice', 'maxPrice'].filter(name => /^\d+$/.test(param(name)))
  return given.map(name => ({
    label: t(`catalog.chosen.${name}`, { price: money(Number(param(name))) }),
    link: linkWith({ [name]: null }),
  }))
}

function categoryChips() {
  return categoryName ? [{ label: categoryName, link: linkWith({ category: null }) }] : []
}

const chips = computed(() => [...categoryChips(), ...valueChips(), ...priceChips()])
const withoutFilters = computed(() =>
  linkWith({ ...NO_FILTERS, category: categoryName ? null : param('category') }),
)
</script>

<template>
  <div v-if="chips.length" class="mb-5 flex flex-wrap items-center gap-2 text-sm">
    <a
      v-for="{ label, link } in chips"
      :key="link"
      :href="link"
      :aria-label="$t('cart.removeItem', { name: label })"
      class="flex max-w-full items-center gap-1.5 rounded-pill bg-elevated px-3 py-1.5 text-highlighted hover:bg-accented"
      @click="followLink"
    >
      <bdi class="truncate">{{ label }}</bdi>
      <Icon name="i-lucide-x" class="shrink-0" />
    </a>
    <a :href="withoutFilters" class="link px-1 py-1.5" @click="followLink">
      {{ $t('catalog.clearFilters') }}
    </a>
  </div>
</template>
