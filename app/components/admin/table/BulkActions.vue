<script setup lang="ts">
defineProps<{ count: number; actions: ActionItem[] }>()
</script>

<template>
  <UCard
    class="sticky bottom-4 z-10 shadow-lg ring-accented"
    :ui="{ body: 'flex flex-wrap items-center gap-2 p-2 text-sm sm:p-2' }"
  >
    <span role="status" class="ms-2 me-auto">{{ $t('admin.table.selected', { count }) }}</span>
    <AppButton
      v-for="{ label, icon, color, onSelect } in actions"
      :key="label"
      :label
      :icon
      :color
      variant="outline"
      :action="onSelect"
    />
  </UCard>
</template>
