<script setup lang="ts">
const errors = useErrorStore()
</script>

<template>
  <div
    aria-live="assertive"
    class="pointer-events-none fixed inset-x-4 bottom-4 z-50 flex flex-col items-center gap-2"
  >
    <p
      v-for="notice in errors.notices"
      :key="notice"
      role="alert"
      class="pointer-events-auto flex max-w-lg items-center gap-3 rounded-xl border border-error bg-default py-1 ps-4 pe-1 text-sm shadow-lg"
    >
      {{ notice }}
      <button
        type="button"
        class="icon-button"
        :aria-label="$t('common.dismiss')"
        @click="errors.dismiss(notice)"
      >
        <Icon name="i-lucide-x" class="size-4" />
      </button>
    </p>
  </div>
</template>
