<script setup lang="ts" generic="Value extends string">
// An answer that the merchant may leave to the shop.
const { items, without } = defineProps<{ label: string; items: Choice<Value>[]; without: string }>()
const model = defineModel<Value>()

// A select needs a value where the model has none.
const NOT_SET = '*'

const allItems = computed<Choice[]>(() => [{ value: NOT_SET, label: without }, ...items])

const chosen = computed<string>({
  get: () => model.value ?? NOT_SET,
  set(value) {
    model.value = items.find(item => item.value === value)?.value
  },
})
</script>

<template>
  <UFormField :label>
    <USelect v-model="chosen" :items="allItems" class="w-full" />
  </UFormField>
</template>
