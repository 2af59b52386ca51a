<script setup lang="ts">
const errors = useErrorStore()
const isBroken = ref(false)

// Returning false stops the error here, so that one panel's fault leaves the page alive.
onErrorCaptured(error => {
  errors.log(error, 'boundary')
  isBroken.value = true
  return false
})
</script>

<template>
  <AppError v-if="isBroken" :error="{ message: $t('error.panel') }" @retry="isBroken = false" />
  <slot v-else />
</template>
