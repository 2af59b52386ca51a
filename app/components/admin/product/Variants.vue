<script setup lang="ts">
import { variantTitle } from '#shared/catalog'
import type { ProductValues } from '#shared/schemas/products'

// A product may have 2,048 variants, so they come in pages, in the browser's own controls.
const PAGE_SIZE = 50
const ERROR_PATH = /^variants\.(\d+)\./

type VariantValues = ProductValues['variants'][number]

const values = defineModel<ProductValues>({ required: true })
const { t } = useI18n()

const labels = {
  price: t('catalog.price'),
  compareAt: t('admin.variants.compareAt'),
  stock: t('admin.products.stock'),
  sku: t('product.sku'),
  imageUrl: t('admin.variants.picture'),
  backorder: t('admin.variants.backorder'),
}
const NUMBER_FIELDS = [
  { field: 'price', digits: undefined },
  { field: 'compareAt', digits: undefined },
  { field: 'stock', digits: 0 },
] as const

const hasSeveral = computed(() => values.value.variants.length > 1)

const page = ref(1)
const pageCount = computed(() => Math.ceil(values.value.variants.length / PAGE_SIZE))
watch(pageCount, count => {
  page.value = Math.min(page.value, count)
})

const rows = computed(() => {
  const start = (page.value - 1) * PAGE_SIZE
  const variants = values.value.variants.slice(start, start + PAGE_SIZE)
  return variants.map((variant, offset) => ({ variant, index: start + offset }))
})

const { errors } = inject(formKey)!
const pageOfFirstError = computed(() => {
  const paths = Object.keys(errors.value)
  const index = paths.map(path => ERROR_PATH.exec(path)?.[1]).find(Boolean)
  return index === undefined ? undefined : Math.floor(Number(index) / PAGE_SIZE) + 1
})

/** Text that is no number exists only in its input, and would be lost with the page. */
const unreadableRow = computed(() =>
  rows.value.find(({ variant }) => NUMBER_FIELDS.some(({ field }) => Number.isNaN(variant[field]))),
)
const wasPagingRefused = ref(false)

function goToPage(number: number) {
  wasPagingRefused.value = unreadableRow.value !== undefined
  if (!wasPagingRefused.value) page.value = number
}

// A refused save shows the variant that it is about.
watch(pageOfFirstError, (errorPage, pageBefore) => {
  if (errorPage && !pageBefore) goToPage(errorPage)
})

function titleOf(variant: VariantValues): string {
  return variantTitle(variant.options.filter(Boolean)) || t('admin.variants.only')
}

function labelOf(field: keyof typeof labels, variant: VariantValues): string {
  return `${labels[field]}, ${titleOf(variant)}`
}

/** The product's pictures by their number, then any that only a variant has. */
const pictureChoices = computed(() => {
  const urls = new Set(values.value.images.map(image => image.url))
  for (const { imageUrl } of values.value.variants) {
    if (imageUrl) urls.add(imageUrl)
  }
  const numbered = [...urls].map((url, index) => ({ value: url, label: String(index + 1) }))
  return [{ value: null, label: '–' }, ...numbered]
})

function copyFromFirst(field: 'price' | 'stock') {
  const value = values.value.variants[0]![field]
  for (const variant of values.value.variants) variant[field] = value
}

function remove(index: number) {
  values.value.variants.splice(index, 1)
}
</script>

<template>
  <AdminPanel :title="$t('admin.variants.title')">
    <template v-if="hasSeveral" #actions>
      <div class="flex flex-wrap gap-1">
        <UButton
          color="neutral"
          variant="ghost"
          size="sm"
          :label="$t('admin.variants.samePrice')"
          @click="copyFromFirst('price')"
        />
        <UButton
          color="neutral"
          variant="ghost"
          size="sm"
          :label="$t('admin.variants.sameStock')"
          @click="copyFromFirst('stock')"
        />
      </div>
    </template>
    <div v-if="pageCount > 1" class="flex flex-wrap items-center gap-3">
      <UPagination
        :page
        :total="values.variants.length"
        :items-per-page="PAGE_SIZE"
        :sibling-count="1"
        @update:page="goToPage"
      />
      <p v-if="wasPagingRefused && unreadableRow" role="alert" class="text-sm text-error">
        {{ $t('admin.variants.mendFirst', { name: titleOf(unreadableRow.variant) }) }}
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
      <table class="w-full min-w-2xl text-left text-sm [&_:is(th,td)]:p-1">
        <thead class="text-muted">
          <tr class="*:font-medium">
            <th>{{ $t('admin.stock.variant') }}</th>
            <th
              v-for="(label, field) in labels"
              :key="field"
              :class="field === 'sku' ? 'w-44' : 'w-28'"
            >
              {{ label }}
            </th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ variant, index } in rows" :key="index">
            <th scope="row" class="font-medium text-highlighted">
              <bdi>{{ titleOf(variant) }}</bdi>
            </th>
            <td v-for="{ field, digits } in NUMBER_FIELDS" :key="field">
              <FormField :name="`variants.${index}.${field}`">
                <FormDecimal
                  v-model="variant[field]"
                  :digits
                  :aria-label="labelOf(field, variant)"
                />
              </FormField>
            </td>
            <td>
              <FormField :name="`variants.${index}.sku`">
                <input
                  v-model="variant.sku"
                  class="control"
                  :aria-label="labelOf('sku', variant)"
                />
              </FormField>
            </td>
            <td>
              <FormSelect
                v-model="variant.imageUrl"
                :items="pictureChoices"
                :aria-label="labelOf('imageUrl', variant)"
              />
            </td>
            <td>
              <input
                v-model="variant.backorder"
                type="checkbox"
                class="block size-4"
                :aria-label="labelOf('backorder', variant)"
              />
            </td>
            <td class="w-0">
              <button
                v-if="hasSeveral"
                type="button"
                class="icon-button size-8 text-base"
                :aria-label="$t('admin.variants.remove', { name: titleOf(variant) })"
                @click="remove(index)"
              >
                <Icon name="i-lucide-trash-2" />
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="text-sm text-muted">{{ $t('admin.variants.help') }}</p>
  </AdminPanel>
</template>
