<script setup lang="ts" generic="Row extends { id: string | number }">
import { useMounted } from '@vueuse/core'

const {
  store,
  fixed,
  actions = [],
  filters = [],
  searchable = true,
} = defineProps<{
  store: PagedSource & { items: Row[] }
  columns: Column<Row>[]
  /** Names a row for screen readers and in questions. */
  describe: (row: Row) => string
  actions?: RowAction<Row>[]
  filters?: Filter[]
  searchable?: boolean
  /** Parameters of the list that are not the reader's to change. */
  fixed?: Record<string, string>
}>()
defineSlots<{ [Key in keyof Row]?: (props: { row: Row }) => unknown }>()

const mounted = useMounted()
const pagination = usePagination(store, fixed)
const { pending, error, total, pageSize } = pagination
const { selected, allSelected, menuFor, bulkActions, selectable } = useRowActions(
  () => store.items,
  () => actions,
)
await pagination.ready

function Cell({ column, row }: { column: Column<Row>; row: Row }) {
  const content = column.render ? column.render(row) : String(row[column.key] ?? '')
  // The server renders nothing for an empty text, where hydration would look for a node.
  return content === '' ? null : content
}

const classOf = (column: Column<Row>) => ({
  'text-end whitespace-nowrap tabular-nums': column.numeric,
  'max-md:hidden': column.wide,
})
</script>

<template>
  <fieldset :disabled="!mounted" class="min-w-0 space-y-3">
    <AdminTableFilters v-if="searchable" :pagination :filters />
    <div class="rounded-xl border border-default">
      <AppState :pending :error :empty="!store.items.length" @retry="pagination.reload">
        <div class="relative overflow-x-auto rounded-xl">
          <table class="w-full text-left text-sm [&_:is(th,td)]:px-3 [&_:is(th,td)]:py-2">
            <thead class="bg-muted text-muted">
              <tr class="*:font-medium">
                <th v-if="selectable" class="w-0">
                  <input
                    v-model="allSelected"
                    type="checkbox"
                    :indeterminate="selected.length > 0 && !allSelected"
                    :aria-label="$t('admin.table.selectAll')"
                    class="block size-4"
                  />
                </th>
                <AdminTableHeading
                  v-for="column in columns"
                  :key="column.key"
                  :pagination
                  :label="column.label"
                  :sort="column.sort === true ? column.key : column.sort"
                  :class="classOf(column)"
                />
                <th v-if="actions.length" class="w-0">
                  <span class="sr-only">{{ $t('admin.table.actions') }}</span>
                </th>
              </tr>
            </thead>
            <tbody>
              <tr
                v-for="row in store.items"
                :key="row.id"
                class="border-t border-default hover:bg-muted"
              >
                <td v-if="selectable">
                  <input
                    v-model="selected"
                    type="checkbox"
                    :value="row.id"
                    :aria-label="$t('admin.table.select', { name: describe(row) })"
                    class="block size-4"
                  />
                </td>
                <td v-for="column in columns" :key="column.key" :class="classOf(column)">
                  <slot :name="column.key" :row><Cell :column :row /></slot>
                </td>
                <td v-if="actions.length">
                  <UDropdownMenu
                    v-if="menuFor(row, describe(row)).length"
                    :items="menuFor(row, describe(row))"
                    :content="{ align: 'end' }"
                    :modal="false"
                  >
                    <button
                      type="button"
                      class="icon-button flex size-8 text-base"
                      :aria-label="$t('admin.table.actionsFor', { name: describe(row) })"
                    >
                      <Icon name="i-lucide-ellipsis" />
                    </button>
                  </UDropdownMenu>
                </td>
              </tr>
            </tbody>
          </table>
        </div>
      </AppState>
    </div>

    <div
      v-if="selected.length"
      class="sticky bottom-4 flex flex-wrap items-center gap-2 rounded-xl border border-accented bg-default p-2 ps-4 text-sm shadow-lg"
    >
      <span role="status" class="me-auto">
        {{ $t('admin.table.selected', { count: selected.length }) }}
      </span>
      <AppButton
        v-for="{ label, icon, color, onSelect } in bulkActions"
        :key="label"
        :label
        :icon
        :color
        variant="outline"
        :action="onSelect"
      />
    </div>
    <div v-if="total" class="flex flex-wrap items-center justify-between gap-3 text-sm text-muted">
      <span>{{ $t('admin.table.total', { count: total }) }}</span>
      <AppPager :pagination />
      <FormSelect
        :model-value="pageSize"
        :items="
          [...new Set([10, 24, 50, 100, pageSize])].map(value => ({
            value,
            label: $t('admin.table.perPage', { count: value }),
          }))
        "
        :aria-label="$t('admin.table.pageSize')"
        class="w-auto"
        @update:model-value="pagination.setPageSize"
      />
    </div>
  </fieldset>
</template>
