<script setup lang="ts">
import { optionsOf } from '#shared/catalog/products'
import type { ProductValues } from '#shared/schemas/products'
import { addOption, removeOption } from '#shared/catalog/variant-options'

const values = defineModel<ProductValues>({ required: true })
const confirmRemoval = useVariantRemoval()

const options = computed(() => optionsOf(values.value.optionNames, values.value.variants))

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
}
</script>

<template>
  <AdminPanel :title="$t('admin.options.title')">
    <p v-if="!options.length" class="text-sm text-muted">{{ $t('admin.options.intro') }}</p>
    <div
      v-for="(option, index) in options"
      :key="index"
      class="space-y-2 rounded-lg border border-default p-3"
    >
      <div class="flex items-end gap-2">
        <div class="flex-1">
          <FormText
            v-model="values.optionNames[index]"
            :name="`optionNames.${index}`"
            :label="$t('admin.options.name', { number: index + 1 })"
          />
        </div>
        <UButton
          color="neutral"
          variant="ghost"
          size="lg"
          icon="i-lucide-trash-2"
          :aria-label="$t('admin.options.remove', { number: index + 1 })"
          @click="remove(index)"
        />
      </div>
      <AdminProductOptionValues v-model="values.variants" :index :values="option.values" />
    </div>
    <UButton
      color="neutral"
      variant="outline"
      icon="i-lucide-plus"
      :label="$t('admin.options.add')"
      @click="add"
    />
  </AdminPanel>
</template>
