<script setup lang="ts">
defineOptions({ inheritAttrs: false })
defineProps<{ name: string; label: string; help?: string; optional?: boolean }>()
const model = defineModel<string>()
</script>

<template>
  <FormField :name :label :help :optional>
    <UInput v-model="model" dir="auto" v-bind="$attrs" />
  </FormField>
</template>
