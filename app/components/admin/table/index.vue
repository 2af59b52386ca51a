<script setup lang="ts" generic="Row extends { id: string | number }">
import type { TableColumn } from '@nuxt/ui'
import { useMounted } from '@vueuse/core'
import type { VNodeChild } from 'vue'
import type { LocationQuery } from 'vue-router'
import type { List } from '#shared/api'
import { DEFAULT_PAGE_SIZE, LIMITS } from '#shared/limits'

const {
  pagination,
  columns,
  describe,
  fetchPage,
  rows = [],
  actions = [],
  filters = [],
  searchable = true,
} = defineProps<{
  pagination: Pagination
  /** Those of the current page. */
  rows?: Row[]
  pending: boolean
  error?: { message: string }
  columns: Column<Row>[]
  /** Names a row for screen readers and in questions. */
  describe: (row: Row) => string
  actions?: RowAction<Row>[]
  filters?: Filter[]
  searchable?: boolean
  /** With it, a selection lasts across pages, and can take in all of them. */
  fetchPage?: (query: LocationQuery) => Promise<List<Row>>
}>()
defineEmits<{ retry: [] }>()

/** A scoped slot for each field of the row, and two for more filters and bulk actions. */
defineSlots<
  { [Key in keyof Row]?: (props: { row: Row }) => unknown } & {
    filters?: () => unknown
    bulk?: (props: { rows: Row[] }) => unknown
  }
>()

const { total } = pagination

const { selected, selectedRows, allSelected, select, selectable, menuFor, bulkActions } =
  useRowActions(
    () => rows,
    () => actions,
    { acrossPages: fetchPage !== undefined },
  )

async function selectAllPages() {
  const pageCount = Math.ceil(Math.min(total.value, LIMITS.selection) / LIMITS.pageSize)
  const all: Row[] = []
  for (let page = 1; page <= pageCount; page++) {
    const paging = { page: String(page), pageSize: String(LIMITS.pageSize) }
    const { items } = await fetchPage!({ ...pagination.query.value, ...paging })
    all.push(...items)
  }
  select(all)
}

// Another search or filter makes another list, in which the selection would be out of sight.
const listUrl = computed(() => pagination.linkWith({ sort: null, pageSize: null }))
watch(listUrl, () => select([]))

// A hundred rows of components would hold up the shop, so the browser adds those past the usual.
// It also adds each row's checkbox and menu, which do nothing before then.
const isMounted = useMounted()
const shownRows = computed(() => (isMounted.value ? rows : rows.slice(0, DEFAULT_PAGE_SIZE)))

const SELECT_COLUMN = { id: 'select', meta: { class: { th: 'w-12 min-w-10' } } }
// On a phone the table scrolls sideways, and the menu stays in view.
const ACTIONS_COLUMN = {
  id: 'actions',
  meta: { class: { th: 'w-12', td: 'end-0 max-md:sticky max-md:bg-default' } },
}

function toTableColumn(column: Column<Row>): TableColumn<Row> {
  const classes = []
  if (column.numeric) classes.push('text-end sm:whitespace-nowrap tabular-nums')
  if (column.wide) classes.push('max-md:hidden')
  const className = classes.join(' ')
  return { id: column.key, meta: { class: { th: className, td: className } } }
}

const tableColumns = computed(() => {
  const all = columns.map(toTableColumn)
  if (selectable.value || fetchPage) all.unshift(SELECT_COLUMN)
  if (actions.length > 0) all.push(ACTIONS_COLUMN)
  return all
})

/** A functional component: the cell's render function, or else its field as text. */
function Cell({ column, row }: { column: Column<Row>; row: Row }): VNodeChild {
  const content = column.render ? column.render(row) : String(row[column.key] ?? '')
  // The server renders nothing for an empty text, where hydration would look for a node.
  return content === '' ? null : content
}

function idOf(row: Row): string {
  return String(row.id)
}

function sortOf(column: Column<Row>): string | undefined {
  return column.sort === true ? column.key : column.sort
}

const selectAllState = computed({
  get() {
    const isPartial = selected.value.length > 0 && !allSelected.value
    return isPartial ? 'indeterminate' : selected.value.length > 0
  },
  set(state) {
    allSelected.value = state === true
  },
})

function toggleSelected(row: Row) {
  const others = selected.value.filter(id => id !== row.id)
  selected.value = selected.value.includes(row.id) ? others : [...others, row.id]
}

function menuOf(row: Row): ActionItem[] {
  return menuFor(row, describe(row))
}
</script>

<template>
  <AppFieldset class="space-y-4">
    <AdminTableFilters v-if="searchable" :pagination :filters>
      <slot name="filters" />
    </AdminTableFilters>

    <AppError v-if="error" :error @retry="$emit('retry')" />
    <UTable v-else :data="shownRows" :columns="tableColumns" :get-row-id="idOf" :loading="pending">
      <template #select-header>
        <UCheckbox v-model="selectAllState" :aria-label="$t('admin.table.selectAll')" />
      </template>
      <template #select-cell="{ row: { original: row } }">
        <span v-if="!isMounted" class="block size-4 rounded-sm ring ring-accented ring-inset" />
        <UCheckbox
          v-else
          :model-value="selected.includes(row.id)"
          :aria-label="$t('admin.table.select', { name: describe(row) })"
          @update:model-value="toggleSelected(row)"
        />
      </template>

      <template v-for="column in columns" :key="column.key" #[`${column.key}-header`]>
        <AdminTableSortButton
          v-if="column.sort"
          :pagination
          :label="column.label"
          :sort="sortOf(column)!"
        />
        <template v-else>{{ column.label }}</template>
      </template>
      <template
        v-for="column in columns"
        :key="column.key"
        #[`${column.key}-cell`]="{ row: { original: row } }"
      >
        <slot :name="column.key" :row><Cell :column :row /></slot>
      </template>

      <template #actions-header>
        <span class="sr-only">{{ $t('admin.table.actions') }}</span>
      </template>
      <template #actions-cell="{ row: { original: row } }">
        <span v-if="!isMounted" class="block size-8" />
        <UDropdownMenu
          v-else-if="menuOf(row).length"
          :items="menuOf(row)"
          :content="{ align: 'end' }"
          :modal="false"
        >
          <UButton
            icon="i-lucide-ellipsis-vertical"
            color="neutral"
            variant="ghost"
            class="flex"
            :aria-label="$t('admin.table.actionsFor', { name: describe(row) })"
          />
        </UDropdownMenu>
      </template>

      <template #loading>{{ $t('common.loading') }}</template>
      <template #empty><AdminTableEmpty /></template>
    </UTable>

    <AdminTableBulkActions
      v-if="selected.length"
      :count="selected.length"
      :actions="bulkActions"
      :total
      :select-all="fetchPage && selectAllPages"
    >
      <slot name="bulk" :rows="selectedRows" />
    </AdminTableBulkActions>
    <AdminTableFooter v-if="total" :pagination />
  </AppFieldset>
</template>
