<script setup lang="ts">
import type { Reply } from '#shared/api'
import { productInput, type ProductValues } from '#shared/schemas/products'

type Saved = Reply<'/api/admin/products/:id'>

// A function prop, not an event: the form waits for it, so that leaving for the new product's page asks no question.
const { product, onSaved } = defineProps<{ product?: Saved; onSaved: (saved: Saved) => unknown }>()
const { t } = useI18n()
const { can } = useAuth()
const toast = useToast()
const store = useAdminProductsStore()

const blank: ProductValues = {
  ...{
    name: '',
    slug: '',
    descriptionHtml: '',
    status: 'active',
    featured: false,
    vendor: '',
    tags: [],
    categoryIds: [],
    images: [],
    optionNames: [],
  },
  variants: [
    {
      options: [],
      sku: null,
      price: null,
      compareAt: null,
      stock: null,
      backorder: false,
      imageUrl: null,
    },
  ],
}

const { values, ...form } = useForm(productInput, {
  initial: () => product?.values ?? blank,
  warnOnLeave: true,
  async submit(data) {
    const saved = await store.save(data, product?.id)
    toast.add({ title: t('common.saved'), icon: 'i-lucide-check' })
    await onSaved(saved)
    await nextTick()
  },
})

// Nothing may change while a save is under way, or the form would go on from the old version and stock.
const uploading = ref(false)
const locked = computed(() => !can('products:write') || form.submitting.value)
</script>

<template>
  <AppForm :form :action="() => !uploading && form.submit()">
    <fieldset
      :disabled="locked"
      class="grid min-w-0 grid-cols-1 items-start gap-4 xl:grid-cols-[minmax(0,1fr)_19rem]"
    >
      <div class="space-y-4">
        <AdminPanel :title="$t('admin.products.details')">
          <FormText v-model="values.name" name="name" :label="$t('admin.name')" />
          <FormField name="descriptionHtml" :label="$t('admin.products.description')">
            <AppBoundary>
              <LazyAdminRichEditor
                v-model="values.descriptionHtml"
                :label="$t('admin.products.description')"
                :disabled="locked"
              />
            </AppBoundary>
          </FormField>
        </AdminPanel>
        <AdminProductPictures v-model="values" @busy="uploading = $event" />
        <AdminProductOptions v-model="values" />
      </div>
      <AdminProductOrganise v-model="values" :categories="product?.categories ?? []" />
      <AdminProductVariants v-model="values" class="xl:col-span-2" />
    </fieldset>
    <AdminSaveBar v-can="'products:write'" :form :waiting="uploading" />
  </AppForm>
</template>
