<script setup lang="ts">
const ICONS = {
  ascending: 'i-lucide-arrow-up-narrow-wide',
  descending: 'i-lucide-arrow-down-wide-narrow',
  none: 'i-lucide-arrow-up-down',
}

const { pagination, sort } = defineProps<{ pagination: Pagination; label: string; sort: string }>()

const direction = computed(() => {
  const currentSort = pagination.param('sort')
  if (currentSort === sort) return 'ascending'
  if (currentSort === `-${sort}`) return 'descending'
  return 'none'
})

function toggleSort() {
  pagination.filter({ sort: direction.value === 'ascending' ? `-${sort}` : sort })
}
</script>

<template>
  <UButton
    color="neutral"
    variant="ghost"
    :trailing-icon="ICONS[direction]"
    class="-mx-2.5 font-semibold text-highlighted"
    :ui="{ trailingIcon: 'size-4 text-dimmed' }"
    @click="toggleSort"
  >
    {{ label }}
    <span v-if="direction !== 'none'" class="sr-only">{{ $t(`admin.table.${direction}`) }}</span>
  </UButton>
</template>
