<script setup lang="ts">
const errors = useErrorStore()
const { currentRoute } = useRouter()

// The back office has its buttons at the bottom.
const place = computed(() => (currentRoute.value.meta.layout === 'admin' ? 'top-4' : 'bottom-4'))
</script>

<template>
  <div
    aria-live="assertive"
    class="pointer-events-none fixed inset-x-4 z-50 flex flex-col items-center gap-2"
    :class="place"
  >
    <p v-for="toast in errors.toasts" :key="toast" role="alert" class="error-toast">
      {{ toast }}
      <button
        type="button"
        class="icon-button"
        :aria-label="$t('common.dismiss')"
        @click="errors.dismiss(toast)"
      >
        <Icon name="i-lucide-x" class="size-4" />
      </button>
    </p>
  </div>
</template>
