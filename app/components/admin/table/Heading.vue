<script setup lang="ts">
const { pagination, sort } = defineProps<{ pagination: Pagination; label: string; sort?: string }>()

const direction = computed(() => {
  if (!sort || pagination.param('sort').replace('-', '') !== sort) return undefined
  return pagination.param('sort') === sort ? 'ascending' : 'descending'
})
</script>

<template>
  <th scope="col" :aria-sort="direction">
    <button
      v-if="sort"
      type="button"
      class="inline-flex min-h-6 items-center gap-1 hover:text-highlighted"
      @click="pagination.filter({ sort: direction === 'ascending' ? `-${sort}` : sort })"
    >
      {{ label }}
      <Icon
        :name="
          direction === 'ascending'
            ? 'i-lucide-arrow-up'
            : direction
              ? 'i-lucide-arrow-down'
              : 'i-lucide-chevrons-up-down'
        "
        class="shrink-0"
      />
    </button>
    <template v-else>{{ label }}</template>
  </th>
</template>
