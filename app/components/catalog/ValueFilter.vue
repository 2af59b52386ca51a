<script setup lang="ts">
import type { CatalogFilter } from '#shared/api'
import { toFacetValue } from '#shared/catalog/facets'

const { filter, pagination } = defineProps<{ filter: CatalogFilter; pagination: Pagination }>()

const { t } = useI18n()
const showsAll = ref(false)

const title = computed(() => filter.optionName || t(`catalog.by.${filter.param}`))
const chosenTexts = computed(() => pagination.params(filter.param))
const chosenValues = computed(() => chosenTexts.value.map(toFacetValue))

function isChosen(text: string): boolean {
  return chosenValues.value.includes(toFacetValue(text))
}

const shownValues = computed(() => {
  if (showsAll.value) return filter.values
  return filter.values.filter(({ text, common }) => common || isChosen(text))
})

function toggle(text: string) {
  const others = chosenTexts.value.filter(chosen => toFacetValue(chosen) !== toFacetValue(text))
  pagination.filter({ [filter.param]: isChosen(text) ? others : [...others, text] })
}

function showAll() {
  showsAll.value = true
}
</script>

<template>
  <fieldset class="min-w-0">
    <legend dir="auto" class="mb-1 font-medium text-highlighted">{{ title }}</legend>
    <label v-for="{ text, label, count, swatch } in shownValues" :key="text" class="filter-value">
      <input type="checkbox" :checked="isChosen(text)" @change="toggle(text)" />
      <span v-if="swatch" class="swatch" :style="{ background: swatch }" />
      <bdi>{{ label }}</bdi>
      <span>{{ count }}</span>
    </label>
    <button
      v-if="shownValues.length < filter.values.length"
      type="button"
      class="link py-1.5"
      @click="showAll"
    >
      {{ $t('catalog.showAll', { count: filter.values.length }) }}
    </button>
  </fieldset>
</template>
