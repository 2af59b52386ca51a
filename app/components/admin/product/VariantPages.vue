<script setup lang="ts">
import { variantTitle } from '#shared/catalog/products'
import type { VariantValues } from '#shared/schemas/products'

// A product may have 2,048 variants, so they come in pages.
const PAGE_SIZE = 50
const ERROR_PATH = /^variants\.(\d+)\./

const { variants } = defineProps<{ variants: VariantValues[] }>()
defineSlots<{ default: (page: { indexes: number[] }) => unknown }>()

const page = ref(1)
const pageCount = computed(() => Math.ceil(variants.length / PAGE_SIZE))
watch(pageCount, count => {
  page.value = Math.min(page.value, count)
})

const start = computed(() => (page.value - 1) * PAGE_SIZE)
const onPage = computed(() => variants.slice(start.value, start.value + PAGE_SIZE))
const indexes = computed(() => onPage.value.map((_, offset) => start.value + offset))

const { errors } = inject(formKey)!
const pageOfFirstError = computed(() => {
  for (const path of Object.keys(errors.value)) {
    const [, index] = ERROR_PATH.exec(path) ?? []
    if (index) return Math.floor(Number(index) / PAGE_SIZE) + 1
  }
  return undefined
})

/** Text that is no number exists only in its input, and would be lost with the page. */
function hasUnreadableNumber(variant: VariantValues): boolean {
  return [...Object.values(variant), variant.measure?.amount].some(Number.isNaN)
}
const unreadable = computed(() => onPage.value.find(hasUnreadableNumber))
const wasPagingRefused = ref(false)

function goToPage(number: number) {
  wasPagingRefused.value = unreadable.value !== undefined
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
    <p v-if="wasPagingRefused && unreadable" role="alert" class="text-sm text-error">
      {{ $t('admin.variants.mendFirst', { name: variantTitle(unreadable.options) }) }}
    </p>
    <UButton
      v-else-if="pageOfFirstError && pageOfFirstError !== page"
      color="error"
      variant="soft"
      :label="$t('admin.variants.showProblem', { page: pageOfFirstError })"
      @click="goToPage(pageOfFirstError)"
    />
  </div>

  <slot :indexes />
</template>
