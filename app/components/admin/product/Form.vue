<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import { productInput, type ProductInput, type ProductValues } from '#shared/schemas/products'

type SavedProduct = GetResponse<'/api/admin/products/:id'>

const NEW_PRODUCT: ProductValues = {
  name: '',
  slug: '',
  descriptionHtml: '',
  status: 'active',
  featured: false,
  vendor: '',
  needsShipping: true,
  giftCard: false,
  finalSale: false,
  tags: [],
  categoryIds: [],
  images: [],
  optionNames: [],
  variants: [
    {
      options: [],
      sku: null,
      price: null,
      compareAt: null,
      stock: null,
      backorder: false,
      imageUrl: null,
      taxClass: null,
    },
  ],
}

const { product, afterSave } = defineProps<{
  product?: SavedProduct
  /** Not an event, since the form waits for it: leaving for the new page then asks no question. */
  afterSave: (saved: SavedProduct) => unknown
}>()

const { t } = useI18n()
const { can } = useAuth()
const showSavedToast = useSavedToast()

function save(body: ProductInput) {
  if (product) return $fetch(`/api/admin/products/${product.id}`, { method: 'PUT', body })
  return $fetch('/api/admin/products', { method: 'POST', body })
}

const form = useForm(productInput, {
  initial: () => product?.values ?? NEW_PRODUCT,
  leaveWarning: () => t('form.leave'),
  async submit(data) {
    const saved = await save(data)
    showSavedToast()
    await afterSave(saved)
    // The form starts again from `product`, so the new prop must have arrived.
    await nextTick()
  },
})
const { values } = form

// Nothing may change during a save, or the form would go on from the old stock.
const isLocked = computed(() => !can('products:write') || form.submitting.value)
const busy = reactive({ pictures: false, files: false })
const isUploading = computed(() => busy.pictures || busy.files)

async function saveUnlessUploading(): Promise<boolean> {
  if (isUploading.value) return false
  return form.submit()
}
</script>

<template>
  <AppForm
    :form
    :path-of="product ? undefined : id => `/admin/products/${id}`"
    :action="saveUnlessUploading"
    button-only
  >
    <fieldset
      :disabled="isLocked"
      class="grid min-w-0 grid-cols-1 items-start gap-4 xl:grid-cols-[minmax(0,1fr)_19rem]"
    >
      <div class="space-y-4">
        <UCard as="section" :ui="{ body: 'space-y-4' }">
          <FormText v-model="values.name" name="name" :label="$t('admin.name')" />
          <FormField name="descriptionHtml" :label="$t('admin.products.description')">
            <AppBoundary>
              <LazyAdminFieldRichEditor
                v-model="values.descriptionHtml"
                :label="$t('admin.products.description')"
                :disabled="isLocked"
              />
            </AppBoundary>
          </FormField>
        </UCard>
        <AdminProductPictures
          v-model="values"
          :disabled="isLocked"
          @busy="busy.pictures = $event"
        />
      </div>
      <AdminProductOrganise
        v-model="values"
        :categories="product?.categories ?? []"
        :disabled="isLocked"
        class="max-xl:order-1"
      />
      <div class="space-y-4 xl:col-span-2">
        <AdminPanel :title="$t('admin.variants.title')">
          <AdminProductOptions v-model="values" />
          <AdminProductVariants v-model="values" />
        </AdminPanel>
        <AdminProductSales v-if="product" :sales="product.sales" :variants="values.variants" />
      </div>
      <div class="space-y-3 max-xl:order-2 xl:col-span-2">
        <AdminProductSelling v-model="values" />
        <template v-if="!values.giftCard">
          <AdminProductQuestions v-model="values" />
          <AdminProductDownloads
            v-model="values"
            :files="product?.files ?? []"
            :disabled="isLocked"
            @busy="busy.files = $event"
          />
        </template>
        <AdminProductDetails v-model="values.details" />
        <AdminFold
          :title="$t('admin.products.safety')"
          :is-used="Boolean(values.manufacturer || values.warnings)"
        >
          <FormTextarea
            v-model="values.manufacturer"
            name="manufacturer"
            :label="$t('product.manufacturer')"
            :help="$t('admin.products.manufacturerHelp')"
            optional
          />
          <FormTextarea
            v-model="values.warnings"
            name="warnings"
            :label="$t('product.warnings')"
            optional
          />
        </AdminFold>
        <AdminFold :title="$t('admin.products.searchEngines')" :is-used="false">
          <FormText
            v-model="values.slug"
            name="slug"
            :label="$t('admin.products.slug')"
            :help="$t('admin.products.slugHelp')"
          />
          <AdminFieldSearchListing v-model="values" />
        </AdminFold>
      </div>
    </fieldset>
    <AdminSaveBar v-can="'products:write'" :form :waiting="isUploading" />
  </AppForm>
</template>
