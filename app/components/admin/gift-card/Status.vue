<script setup lang="ts">
defineProps<{ card: { state: string; unsent: boolean; test: boolean } }>()
</script>

<template>
  <span class="inline-flex flex-wrap gap-1.5">
    <AppStatus :status="card.state === 'active' && card.unsent ? 'unsent' : card.state" />
    <AppStatus v-if="card.test" status="test" />
  </span>
</template>
