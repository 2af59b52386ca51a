<script setup lang="ts">
defineProps<{ pending?: boolean; error?: { message: string }; empty?: boolean }>()
defineEmits<{ retry: [] }>()
defineSlots<{ default: () => unknown; empty?: () => unknown }>()
</script>

<template>
  <div v-if="error" role="alert" class="px-4 py-16 text-center">
    <p class="text-error">{{ error.message }}</p>
    <button type="button" class="link mt-3" @click="$emit('retry')">
      {{ $t('common.retry') }}
    </button>
  </div>
  <div
    v-else-if="empty && pending"
    role="status"
    class="animate-pulse px-4 py-16 text-center text-muted"
  >
    {{ $t('common.loading') }}
  </div>
  <div v-else-if="empty" class="px-4 py-16 text-center text-muted">
    <slot name="empty">{{ $t('common.nothing') }}</slot>
  </div>
  <!-- What was there stays in place while the next page loads, and fades only if that takes a while. -->
  <div
    v-else
    :aria-busy="pending"
    class="transition-opacity aria-busy:opacity-60 aria-busy:delay-300"
  >
    <slot />
  </div>
</template>
