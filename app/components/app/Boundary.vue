<script setup lang="ts">
const errors = useErrorStore()
const broken = ref(false)

// Returning false stops the error here, so that one panel's fault leaves the page alive.
onErrorCaptured(error => {
  errors.log(error, 'boundary')
  broken.value = true
  return false
})
</script>

<template>
  <AppState v-if="broken" :error="{ message: $t('error.panel') }" @retry="broken = false" />
  <slot v-else />
</template>
