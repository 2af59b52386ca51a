<script setup lang="ts">
const { pause } = defineProps<{ pause: { reopensOn: string | null; note: string } }>()
const { day } = useFormat()
</script>

<template>
  <p class="text-sm">
    {{ pause.reopensOn ? $t('pause.until', { day: day(pause.reopensOn) }) : $t('pause.open') }}
    <bdi>{{ pause.note }}</bdi>
  </p>
</template>
