<script setup lang="ts">
defineProps<{ url: string }>()
</script>

<template>
  <details class="text-sm">
    <summary class="link cursor-pointer py-1">{{ $t('product.guarantee') }}</summary>
    <a :href="url" target="_blank">
      <img :src="url" :alt="$t('product.guarantee')" loading="lazy" class="mt-2 w-full" />
    </a>
  </details>
</template>
