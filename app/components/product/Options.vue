<script setup lang="ts">
import type { Product, Variant } from '#shared/api'
import { pickValue } from '#shared/choice'

const { product } = defineProps<{ product: Product }>()
const chosen = defineModel<Variant>({ required: true })

const groups = computed(() =>
  product.options.map(({ name, values }, index) => ({
    name,
    choices: values.flatMap(value => {
      const { variant, exact } = pickValue(product.variants, chosen.value, index, value)
      return variant
        ? { value, variant, exact, checked: value === chosen.value.options[index] }
        : []
    }),
  })),
)
</script>

<template>
  <fieldset v-for="(group, index) in groups" :key="group.name" class="min-w-0">
    <legend dir="auto" class="mb-2 text-sm font-medium text-highlighted">{{ group.name }}</legend>
    <div class="flex flex-wrap gap-2">
      <label
        v-for="{ value, variant, exact, checked } in group.choices"
        :key="value"
        :class="exact ? 'text-highlighted' : 'border-dashed text-muted line-through'"
        class="relative min-w-12 rounded-full border border-accented px-4 py-2 text-center text-sm outline-offset-2 outline-primary hover:border-inverted has-checked:border-primary has-checked:ring has-checked:ring-primary has-focus-visible:outline-2"
      >
        <input
          type="radio"
          :name="`option-${index}`"
          :checked
          class="absolute inset-0 size-full cursor-pointer opacity-0"
          @change="chosen = variant"
        />
        <span dir="auto">{{ value }}</span>
        <span v-if="!exact" class="sr-only">({{ $t('product.unavailable') }})</span>
      </label>
    </div>
  </fieldset>
</template>
