<script setup lang="ts">
defineProps<{ pending?: boolean; error?: { message: string }; empty?: boolean }>()
defineEmits<{ retry: [] }>()
defineSlots<{ default: () => unknown; empty?: () => unknown }>()
</script>

<template>
  <AppError v-if="error" :error @retry="$emit('retry')" />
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
  <!-- What was there stays while the next page loads, and fades only if that takes a while. -->
  <div
    v-else
    :aria-busy="pending"
    class="transition-opacity aria-busy:opacity-60 aria-busy:delay-300"
  >
    <slot />
  </div>
</template>
