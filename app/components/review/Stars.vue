<script setup lang="ts">
const { value } = defineProps<{ value: number }>()

// Set with `v-text`: a space beside them would widen the part that is filled.
const STARS = '★★★★★'

const filled = computed(() => ({ '--filled': `${(100 * value) / 5}%` }))
</script>

<template>
  <span
    role="img"
    class="stars"
    :style="filled"
    :aria-label="$t('reviews.stars', { value })"
    v-text="STARS"
  />
</template>
