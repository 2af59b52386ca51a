<script setup lang="ts">
defineProps<{ label: string; description?: string }>()
const model = defineModel<boolean>()
</script>

<template>
  <!-- With a name, it would add a hidden input that has no label. -->
  <UCheckbox v-model="model" name="" :label :description />
</template>
