<script setup lang="ts">
const { value } = defineProps<{ value: number }>()

const filled = computed(() => ({ '--filled': `${(100 * value) / 5}%` }))
</script>

<template>
  <span role="img" class="stars" :style="filled" :aria-label="$t('reviews.stars', { value })">
    ★★★★★
  </span>
</template>
