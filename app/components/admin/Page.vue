<script setup lang="ts">
const { title } = defineProps<{
  title: string
  intro?: string
  back?: { to: string; label: string }
}>()
usePageMeta(() => ({ title }))
</script>

<template>
  <div class="space-y-5">
    <div class="flex flex-wrap items-end justify-between gap-3">
      <div class="min-w-0">
        <NuxtLink
          v-if="back"
          :to="back.to"
          class="inline-flex items-center gap-1 py-1 text-sm wrap-anywhere text-muted hover:text-highlighted"
        >
          <Icon name="i-lucide-arrow-left" />
          {{ back.label }}
        </NuxtLink>
        <h1 dir="auto" class="title text-left sm:text-2xl">{{ title }}</h1>
        <p v-if="intro" class="mt-1 max-w-2xl text-sm text-muted">{{ intro }}</p>
      </div>
      <div class="flex flex-wrap items-center gap-2"><slot name="actions" /></div>
    </div>
    <slot />
  </div>
</template>
