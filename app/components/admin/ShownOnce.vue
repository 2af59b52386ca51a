<script setup lang="ts">
// A link, key or secret that the server shows only once.
defineProps<{ title: string; help: string; label: string; text: string }>()
const emit = defineEmits<{ dismiss: [] }>()
</script>

<template>
  <AdminPanel :title role="status">
    <template #actions>
      <UButton
        color="neutral"
        variant="ghost"
        icon="i-lucide-x"
        :aria-label="$t('common.dismiss')"
        @click="emit('dismiss')"
      />
    </template>
    <p class="text-sm text-muted">{{ help }}</p>
    <AdminCopy :text :label :rows="2" />
  </AdminPanel>
</template>
