<script setup lang="ts">
const { pagination, filters } = defineProps<{ pagination: Pagination; filters: Filter[] }>()
const { param, filter: setParams } = pagination

const tabFilter = computed(() => filters.find(filter => filter.tabs))
const otherFilters = computed(() => filters.filter(filter => !filter.tabs))

function search(q: string) {
  // One search is one step in the history, however many letters it took.
  const replace = param('q') !== ''
  const queue = !replace && tabFilter.value?.queues ? changesFor(tabFilter.value, NOT_SET) : {}
  return setParams({ q, ...queue }, replace)
}
const { model: searchText } = useSearchInput(() => param('q'), search)

// A select's value cannot be '', so "not set" needs one of its own.
const NOT_SET = '*'

function choicesOf({ label, choices = [], queues }: Filter): Choice[] {
  const notSet = { value: NOT_SET, label }
  return queues ? [...choices, notSet] : [notSet, ...choices]
}

function valueOf(filter: Filter): string {
  return param(filter.name) || NOT_SET
}

function changesFor(filter: Filter, value: string) {
  return { [filter.name]: value === NOT_SET ? null : value }
}

function tabsOf(filter: Filter) {
  return choicesOf(filter).map(({ value, label }) => ({
    label,
    to: pagination.linkWith(changesFor(filter, value)),
    active: value === valueOf(filter),
    badge: filter.counts?.[value === NOT_SET ? '' : value]?.toString(),
  }))
}

function setDay(filter: Filter, day?: string | null) {
  // Typing a date goes through many on the way, which are no steps in the history.
  const replace = true
  setParams({ [filter.name]: day }, replace)
}
</script>

<template>
  <nav
    v-if="tabFilter"
    :aria-label="$t('catalog.filters')"
    class="-mt-3 overflow-x-auto border-b border-default"
  >
    <UNavigationMenu
      as="div"
      :items="tabsOf(tabFilter)"
      highlight
      variant="link"
      :ui="{ item: 'min-w-max', link: 'after:-bottom-2' }"
    />
  </nav>
  <div class="flex flex-wrap items-center gap-2">
    <UInput
      v-model="searchText"
      type="search"
      icon="i-lucide-search"
      size="md"
      maxlength="200"
      :placeholder="$t('admin.table.search')"
      :aria-label="$t('admin.table.search')"
      class="me-auto sm:w-64"
    />
    <slot />
    <template v-for="filter in otherFilters" :key="filter.name">
      <USelect
        v-if="filter.choices"
        :model-value="valueOf(filter)"
        :items="choicesOf(filter)"
        :aria-label="filter.label"
        size="md"
        class="max-w-full min-w-40"
        :ui="{ content: 'min-w-fit' }"
        @update:model-value="setParams(changesFor(filter, $event))"
      />
      <label v-else class="flex items-center gap-2 text-sm text-muted">
        {{ filter.label }}
        <FormDay
          :model-value="param(filter.name)"
          size="md"
          class="w-auto"
          @update:model-value="setDay(filter, $event)"
        />
      </label>
    </template>
  </div>
</template>
