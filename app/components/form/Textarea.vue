<script setup lang="ts">
const { rows = 2 } = defineProps<{
  name: string
  label: string
  help?: string
  optional?: boolean
  rows?: number
}>()
const model = defineModel<string>()
</script>

<template>
  <FormField :name :label :help :optional>
    <UTextarea v-model="model" dir="auto" :rows autoresize />
  </FormField>
</template>
