<script setup lang="ts" generic="Value extends string | number | boolean | null | undefined">
// The browser's own select, for shoppers: it autofills, suits a phone, and renders 250 countries
// at no cost. The back office uses `<USelect>`.
defineProps<{ items: Choice<Value>[] }>()
const model = defineModel<Value>({ required: true })

const { id, name, ariaAttrs } = useFormField()
</script>

<template>
  <select :id v-model="model" :name v-bind="ariaAttrs" class="control">
    <option v-for="item in items" :key="String(item.value)" :value="item.value">
      {{ item.label }}
    </option>
  </select>
</template>
