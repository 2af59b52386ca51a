<script setup lang="ts" generic="Value extends string">
// A few views of one thing, side by side.
defineProps<{ items: Choice<Value>[] }>()
const chosen = defineModel<Value>({ required: true })
</script>

<template>
  <AppFieldset class="segments">
    <button
      v-for="{ value, label } in items"
      :key="value"
      type="button"
      :aria-pressed="value === chosen"
      @click="chosen = value"
    >
      {{ label }}
    </button>
  </AppFieldset>
</template>
