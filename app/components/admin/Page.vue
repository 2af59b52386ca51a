<script setup lang="ts">
import type { RouteLocationRaw } from 'vue-router'

const { title } = defineProps<{
  title: string
  intro?: string
  /** The list that this page belongs to. */
  back?: { to: RouteLocationRaw; label: string }
  /** For a form, whose fields should not be as wide as a table. */
  narrow?: boolean
}>()
defineSlots<{ default: () => unknown; actions?: () => unknown }>()

usePageMeta(() => ({ title }))
</script>

<template>
  <div>
    <div
      class="flex min-h-16 flex-wrap items-center justify-between gap-3 border-b border-default px-4 py-3 sm:px-6"
    >
      <div class="flex min-w-0 items-center gap-1.5">
        <UButton
          v-if="back"
          :to="back.to"
          :aria-label="back.label"
          :title="back.label"
          icon="i-lucide-arrow-left"
          color="neutral"
          variant="ghost"
          class="-ms-1.5"
        />
        <h1 dir="auto" class="heading min-w-0">{{ title }}</h1>
      </div>
      <div class="flex flex-wrap items-center gap-2"><slot name="actions" /></div>
    </div>
    <div class="mx-auto space-y-5 p-4 sm:p-6" :class="narrow ? 'max-w-3xl' : 'max-w-384'">
      <p v-if="intro" class="max-w-3xl text-sm text-muted">{{ intro }}</p>
      <slot />
    </div>
  </div>
</template>
