<script setup lang="ts">
import type { ProductValues } from '#shared/schemas/products'
import { addOption, removeOption, sortVariants } from '#shared/catalog/variant-options'

const values = defineModel<ProductValues>({ required: true })
const confirmRemoval = useVariantRemoval()

const options = useProductOptions(values)

function add() {
  values.value.variants = addOption(values.value.variants)
  values.value.optionNames.push('')
}

async function remove(index: number) {
  const remaining = removeOption(values.value.variants, index)
  const confirmed = await confirmRemoval(values.value.variants, remaining)
  if (!confirmed) return

  values.value.variants = remaining
  values.value.optionNames.splice(index, 1)
  values.value.optionValues?.splice(index, 1)
}

function setOrder(index: number, order: string[]) {
  values.value.optionValues = options.value.map(option => option.values).with(index, order)
  values.value.variants = sortVariants(values.value.variants, options.value)
}

function renameInPictures(from: string, to: string) {
  for (const image of values.value.images) {
    if (image.value === from) image.value = to
  }
}
</script>

<template>
  <div
    v-for="(option, index) in options"
    :key="index"
    class="flex flex-wrap items-start gap-2 border-b border-default pb-4"
  >
    <FormField :name="`optionNames.${index}`" class="w-40 max-sm:flex-1">
      <UInput
        v-model="values.optionNames[index]"
        dir="auto"
        :placeholder="$t('admin.options.example')"
        :aria-label="$t('admin.options.name', { number: index + 1 })"
      />
    </FormField>
    <AdminProductOptionValues
      v-model="values.variants"
      :index
      :values="option.values"
      class="min-w-0 max-sm:order-last max-sm:w-full sm:flex-1"
      @order="setOrder(index, $event)"
      @renamed="renameInPictures"
    />
    <UButton
      color="neutral"
      variant="ghost"
      size="lg"
      icon="i-lucide-trash-2"
      :aria-label="$t('admin.options.remove', { number: index + 1 })"
      @click="remove(index)"
    />
  </div>
  <div class="flex flex-wrap items-center gap-3">
    <UButton
      color="neutral"
      variant="outline"
      icon="i-lucide-plus"
      :label="$t('admin.options.add')"
      @click="add"
    />
    <p v-if="!options.length" class="text-sm text-muted">{{ $t('admin.options.intro') }}</p>
  </div>
</template>
