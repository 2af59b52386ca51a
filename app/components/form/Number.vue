<script setup lang="ts">
defineProps<{
  name: string
  label: string
  help?: string
  optional?: boolean
  digits?: number
  currency?: string
}>()
const model = defineModel<number | null>()
</script>

<template>
  <FormField :name :label :help :optional>
    <FormDecimal v-model="model" :digits :currency />
  </FormField>
</template>
