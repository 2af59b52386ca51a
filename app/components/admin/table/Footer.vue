<script setup lang="ts">
const PAGE_SIZES = [10, 24, 50, 100]

const { pagination } = defineProps<{ pagination: Pagination }>()
const { page, pageSize, total, totalPages, linkTo, setPageSize } = pagination

const { t } = useI18n()

const pageSizeChoices = computed(() => {
  // The URL may ask for a size that is not on offer.
  const sizes = new Set([...PAGE_SIZES, pageSize.value])
  return [...sizes].map(count => ({ value: count, label: t('admin.table.perPage', { count }) }))
})

watch(page, () => window.scrollTo({ top: 0 }))
</script>

<template>
  <div class="flex flex-wrap items-center gap-3 text-sm text-muted">
    <span class="me-auto">{{ $t('admin.table.total', { count: total }) }}</span>
    <USelect
      :model-value="pageSize"
      :items="pageSizeChoices"
      :aria-label="$t('admin.table.pageSize')"
      size="md"
      :ui="{ content: 'min-w-fit' }"
      @update:model-value="setPageSize"
    />
    <UPagination
      v-if="totalPages > 1"
      :page
      :total
      :items-per-page="pageSize"
      :sibling-count="1"
      show-edges
      :show-controls="false"
      :aria-label="$t('pager.label')"
      :ui="{ list: 'flex-wrap' }"
    >
      <!-- The buttons that it comes with are named in English only. -->
      <template #prev>
        <UButton
          :to="page > 1 ? linkTo(page - 1) : undefined"
          icon="i-lucide-chevron-left"
          color="neutral"
          variant="outline"
          :aria-label="$t('pager.previous')"
        />
      </template>
      <template #item="{ item }">
        <UButton
          v-if="item.type === 'page'"
          :to="linkTo(item.value)"
          :active="item.value === page"
          :label="String(item.value)"
          color="neutral"
          variant="outline"
          active-color="primary"
          active-variant="solid"
          :aria-label="$t('pager.page', { number: item.value })"
        />
      </template>
      <template #next>
        <UButton
          :to="page < totalPages ? linkTo(page + 1) : undefined"
          icon="i-lucide-chevron-right"
          color="neutral"
          variant="outline"
          :aria-label="$t('pager.next')"
        />
      </template>
    </UPagination>
  </div>
</template>
