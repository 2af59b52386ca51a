<script setup lang="ts">
defineProps<{ title: string; description: string; label: string }>()
defineEmits<{ close: [confirmed: boolean] }>()
</script>

<template>
  <UModal :title :description :close="false" :ui="{ footer: 'justify-end', content: 'divide-y-0' }">
    <template #footer>
      <UButton
        color="neutral"
        variant="outline"
        :label="$t('admin.goBack')"
        @click="$emit('close', false)"
      />
      <UButton color="error" :label @click="$emit('close', true)" />
    </template>
  </UModal>
</template>
