<script setup lang="ts">
defineProps<{ name: string; label: string; help?: string; optional?: boolean }>()
const model = defineModel<string>()
</script>

<template>
  <FormField :name :label :help :optional>
    <UTextarea v-model="model" dir="auto" :rows="2" autoresize />
  </FormField>
</template>
