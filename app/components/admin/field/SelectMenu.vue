<script setup lang="ts">
// A select with a search box, for lists too long to read through.
defineProps<{ items: Choice[]; label: string }>()
const model = defineModel<string>({ default: '' })
</script>

<template>
  <!-- With a name, the menu would add a hidden input that has no label. -->
  <USelectMenu
    v-model="model"
    :items
    value-key="value"
    :aria-label="label"
    :placeholder="$t('form.choose')"
    name=""
    class="w-full"
  />
</template>
