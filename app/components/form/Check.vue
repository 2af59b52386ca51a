<script setup lang="ts">
// The browser's own checkbox. Inside a form, Nuxt UI's adds a hidden input that has no label.
defineProps<{ label: string; description?: string }>()
const model = defineModel<boolean>()
const { ariaAttrs } = useFormField()
</script>

<template>
  <label class="flex w-fit gap-2 py-0.5 text-sm">
    <input v-model="model" type="checkbox" v-bind="ariaAttrs" class="mt-0.5 size-4 shrink-0" />
    <span>
      {{ label }}
      <span v-if="description" class="block text-muted">{{ description }}</span>
    </span>
  </label>
</template>
