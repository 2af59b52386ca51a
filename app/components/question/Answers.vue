<script setup lang="ts">
import type { Answer } from '#shared/questions'

defineProps<{ answers: Answer[] }>()
</script>

<template>
  <p v-for="{ label, text } in answers" :key="label" class="wrap-anywhere">
    <bdi class="text-muted" v-text="`${label}: `" />
    <bdi class="whitespace-pre-wrap text-highlighted" v-text="text" />
  </p>
</template>
