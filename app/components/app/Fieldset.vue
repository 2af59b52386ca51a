<script setup lang="ts">
import { useMounted } from '@vueuse/core'

// Until hydration, a control has no listener, and what is typed into it would be overwritten.
const isMounted = useMounted()
</script>

<template>
  <fieldset :disabled="!isMounted" class="min-w-0"><slot /></fieldset>
</template>
