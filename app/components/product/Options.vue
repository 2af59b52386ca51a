<script setup lang="ts">
import type { Product, Variant } from '#shared/api'
import { choicesByValue } from '#shared/catalog/variant-choice'

const { product } = defineProps<{ product: Product }>()
const chosen = defineModel<Variant>({ required: true })

/** One option's values, each with the variant that picking it leads to. */
function choicesFor(values: string[], optionIndex: number) {
  const choices = choicesByValue(product.variants, chosen.value, optionIndex)
  const chosenValue = chosen.value.options[optionIndex]

  return values.map((value, position) => ({
    ...choices.get(value),
    value,
    checked: value === chosenValue,
    swatch: product.swatches[optionIndex]?.[position],
  }))
}

const groups = computed(() =>
  product.options.map((option, index) => ({
    name: option.name,
    choices: choicesFor(option.values, index).filter(choice => choice.variant),
  })),
)

function choose(variant?: Variant) {
  if (variant) chosen.value = variant
}
</script>

<template>
  <fieldset v-for="(group, index) in groups" :key="group.name" class="min-w-0">
    <legend dir="auto" class="mb-2 text-sm font-medium text-highlighted">{{ group.name }}</legend>
    <div class="flex flex-wrap gap-2">
      <label
        v-for="{ value, variant, exact, checked, swatch } in group.choices"
        :key="value"
        class="radio-pill"
        :class="exact ? 'text-highlighted' : 'border-dashed text-muted line-through'"
      >
        <input
          type="radio"
          :name="`option-${index}`"
          :checked
          class="absolute inset-0 size-full cursor-pointer opacity-0"
          @change="choose(variant)"
        />
        <span v-if="swatch" class="swatch -ms-1.5 size-5" :style="{ background: swatch }" />
        <span dir="auto">{{ value }}</span>
        <span v-if="!exact" class="sr-only">({{ $t('product.unavailable') }})</span>
      </label>
    </div>
  </fieldset>
</template>
