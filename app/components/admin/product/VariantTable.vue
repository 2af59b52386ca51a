<script setup lang="ts" generic="Field extends keyof VariantValues">
import { variantTitle } from '#shared/catalog/products'
import type { VariantValues } from '#shared/schemas/products'

// A product may have 2,048 variants, so they come in pages, in the browser's own controls.
const PAGE_SIZE = 50
const ERROR_PATH = /^variants\.(\d+)\.(\w+)/

interface Row {
  variant: VariantValues
  index: number
  title: string
  /** Names one of the row's controls for screen readers. */
  labelOf: (field: Field) => string
}

const { variants, labels } = defineProps<{
  variants: VariantValues[]
  /** The columns' headings, by the field that each edits. */
  labels: Record<Field, string>
}>()
/** The cells of one row. */
defineSlots<{ default: (row: Row) => unknown }>()

const { t } = useI18n()

const page = ref(1)
const pageCount = computed(() => Math.ceil(variants.length / PAGE_SIZE))
watch(pageCount, count => {
  page.value = Math.min(page.value, count)
})

function toRow(variant: VariantValues, index: number): Row {
  const title = variantTitle(variant.options.filter(Boolean)) || t('admin.variants.only')
  return { variant, index, title, labelOf: field => `${labels[field]}, ${title}` }
}

const rows = computed(() => {
  const start = (page.value - 1) * PAGE_SIZE
  const onPage = variants.slice(start, start + PAGE_SIZE)
  return onPage.map((variant, offset) => toRow(variant, start + offset))
})

const { errors } = inject(formKey)!
const pageOfFirstError = computed(() => {
  for (const path of Object.keys(errors.value)) {
    const [, index, field = ''] = ERROR_PATH.exec(path) ?? []
    if (field in labels) return Math.floor(Number(index) / PAGE_SIZE) + 1
  }
  return undefined
})

/** Text that is no number exists only in its input, and would be lost with the page. */
function hasUnreadableNumber({ variant }: Row): boolean {
  return [...Object.values(variant), variant.measure?.amount].some(Number.isNaN)
}
const unreadableRow = computed(() => rows.value.find(hasUnreadableNumber))
const wasPagingRefused = ref(false)

function goToPage(number: number) {
  wasPagingRefused.value = unreadableRow.value !== undefined
  if (!wasPagingRefused.value) page.value = number
}

// A refused save shows the variant that it is about.
watch(pageOfFirstError, (errorPage, pageBefore) => {
  if (errorPage && !pageBefore) goToPage(errorPage)
})
</script>

<template>
  <div v-if="pageCount > 1" class="flex flex-wrap items-center gap-3">
    <UPagination
      :page
      :total="variants.length"
      :items-per-page="PAGE_SIZE"
      :sibling-count="1"
      @update:page="goToPage"
    />
    <p v-if="wasPagingRefused && unreadableRow" role="alert" class="text-sm text-error">
      {{ $t('admin.variants.mendFirst', { name: unreadableRow.title }) }}
    </p>
    <UButton
      v-else-if="pageOfFirstError && pageOfFirstError !== page"
      color="error"
      variant="soft"
      :label="$t('admin.variants.showProblem', { page: pageOfFirstError })"
      @click="goToPage(pageOfFirstError)"
    />
  </div>

  <div class="relative overflow-x-auto">
    <table class="w-full min-w-xl text-left text-sm [&_:is(th,td)]:p-1">
      <thead class="text-muted">
        <tr class="*:font-medium">
          <th>{{ $t('admin.stock.variant') }}</th>
          <th v-for="(label, field) in labels" :key="field">{{ label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.index">
          <th scope="row" class="font-medium text-highlighted">
            <bdi>{{ row.title }}</bdi>
          </th>
          <slot v-bind="row" />
        </tr>
      </tbody>
    </table>
  </div>
</template>
