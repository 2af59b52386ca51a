<script setup lang="ts">
import { variantTitle } from '#shared/catalog/products'
import type { VariantValues } from '#shared/schemas/products'

// In the browser's own controls, since there are many.
const { index, isOnly } = defineProps<{ index: number; isOnly: boolean; taxClasses: Choice[] }>()
const variant = defineModel<VariantValues>({ required: true })
const emit = defineEmits<{ remove: []; pickPicture: [title: string] }>()

const FOLDED_FIELDS = ['cost', 'measure.amount', 'taxClass', 'backorderOn']

const { t } = useI18n()
const { can } = useAuth()
const labels = useVariantLabels()

const title = computed(() => {
  return variantTitle(variant.value.options.filter(Boolean)) || t('admin.variants.only')
})

function pathOf(field: string): string {
  return `variants.${index}.${field}`
}

function cell(field: string) {
  return { name: pathOf(field), label: labels[field] }
}

function labelOf(field: string): string {
  return `${labels[field]}, ${title.value}`
}

const isUnfolded = ref(isOnly)
const { errors } = inject(formKey)!
watchEffect(() => {
  if (FOLDED_FIELDS.some(field => errors.value[pathOf(field)])) isUnfolded.value = true
})
</script>

<template>
  <li class="space-y-2 py-1.5 @max-4xl:py-3">
    <div class="variant-row">
      <div class="col-span-5 flex items-center gap-2.5">
        <button
          type="button"
          class="shrink-0 rounded-md"
          :aria-label="labelOf('imageUrl')"
          @click="emit('pickPicture', labelOf('imageUrl'))"
        >
          <AppPicture :src="variant.imageUrl" class="size-9 rounded-md" />
        </button>
        <bdi class="min-w-0 font-medium text-highlighted">{{ title }}</bdi>
      </div>
      <button
        type="button"
        class="icon-button size-9 justify-self-end text-base @4xl:order-last"
        :aria-label="$t('admin.variants.more', { name: title })"
        :aria-expanded="isUnfolded"
        @click="isUnfolded = !isUnfolded"
      >
        <Icon name="i-lucide-chevron-down" :class="{ 'rotate-180': isUnfolded }" />
      </button>
      <AdminProductVariantCell v-bind="cell('price')" class="col-span-2">
        <FormMoney v-model="variant.price" :aria-label="labelOf('price')" />
      </AdminProductVariantCell>
      <AdminProductVariantCell v-bind="cell('compareAt')" class="col-span-2">
        <FormMoney v-model="variant.compareAt" :aria-label="labelOf('compareAt')" />
      </AdminProductVariantCell>
      <AdminProductVariantCell v-bind="cell('stock')" class="col-span-2">
        <FormDecimal v-model="variant.stock" :digits="0" :aria-label="labelOf('stock')" />
      </AdminProductVariantCell>
      <AdminProductVariantCell v-bind="cell('sku')" class="col-span-6">
        <input
          v-model="variant.sku"
          :title="variant.sku ?? undefined"
          class="control px-2"
          :aria-label="labelOf('sku')"
        />
      </AdminProductVariantCell>
      <AdminProductVariantCell v-bind="cell('barcode')" class="col-span-4">
        <input v-model="variant.barcode" class="control px-2" :aria-label="labelOf('barcode')" />
      </AdminProductVariantCell>
      <AdminProductVariantCell v-bind="cell('weight')" class="col-span-2">
        <FormWeight v-model="variant.weight" :aria-label="labelOf('weight')" />
      </AdminProductVariantCell>
    </div>

    <div v-if="isUnfolded" class="flex flex-wrap items-end gap-x-4 gap-y-2 rounded-lg bg-muted p-3">
      <AdminProductVariantCell v-if="can('dashboard:read')" v-bind="cell('cost')" class="w-28">
        <FormMoney v-model="variant.cost" :aria-label="labelOf('cost')" />
      </AdminProductVariantCell>
      <div class="w-44">
        <span aria-hidden="true" class="variant-label">{{ labels.measure }}</span>
        <AdminProductMeasure
          v-model="variant.measure"
          :name="pathOf('measure')"
          :label="labelOf('measure')"
        />
      </div>
      <AdminProductVariantCell
        v-if="!isOnly || variant.taxClass"
        v-bind="cell('taxClass')"
        class="w-44"
      >
        <select v-model="variant.taxClass" class="control" :aria-label="labelOf('taxClass')">
          <option :value="null">{{ $t('admin.variants.productsTaxClass') }}</option>
          <option v-for="{ value, label } in taxClasses" :key="value" :value>{{ label }}</option>
        </select>
      </AdminProductVariantCell>
      <label class="flex h-9 items-center gap-2">
        <input
          v-model="variant.backorder"
          type="checkbox"
          class="size-4"
          :aria-label="labelOf('backorder')"
        />
        {{ labels.backorder }}
      </label>
      <AdminProductVariantCell v-if="variant.backorder" v-bind="cell('backorderOn')">
        <FormDay v-model="variant.backorderOn" :aria-label="labelOf('backorderOn')" />
      </AdminProductVariantCell>
      <UButton
        v-if="!isOnly"
        color="error"
        variant="ghost"
        size="lg"
        icon="i-lucide-trash-2"
        class="ms-auto"
        :aria-label="$t('admin.variants.remove', { name: title })"
        @click="emit('remove')"
      />
      <p class="w-full text-xs text-muted">
        {{ $t('admin.variants.shippingHelp') }}
        {{ variant.backorder ? $t('admin.making.backorderHelp') : '' }}
      </p>
    </div>
  </li>
</template>
