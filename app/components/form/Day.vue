<script setup lang="ts">
const model = defineModel<string | null>()

/** The input is empty with '', where the model has null. */
const day = computed({
  get: () => model.value ?? '',
  set(value) {
    model.value = value || null
  },
})
</script>

<template>
  <UInput v-model="day" type="date" max="9999-12-31" />
</template>
