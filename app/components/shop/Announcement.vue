<script setup lang="ts">
defineProps<{ text: string; link: string }>()
</script>

<template>
  <aside
    :aria-label="$t('nav.announcement')"
    dir="auto"
    class="announcement bg-primary px-4 py-2 text-center text-sm text-inverted print:hidden"
  >
    <a v-if="link" :href="link" class="underline underline-offset-2" @click="followLink">
      {{ text }}
    </a>
    <template v-else>{{ text }}</template>
  </aside>
</template>
