<script setup lang="ts">
// One field of a variant. Screen readers get its label from the input, with the variant's name.
defineProps<{ name: string; label?: string }>()
</script>

<template>
  <FormField :name>
    <span aria-hidden="true" class="variant-label">{{ label }}</span>
    <slot />
  </FormField>
</template>
