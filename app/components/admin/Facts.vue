<script setup lang="ts">
defineProps<{ facts: { label: string; value: string | number }[] }>()
</script>

<template>
  <dl class="flex flex-wrap gap-x-10 gap-y-3 text-sm">
    <div v-for="{ label, value } in facts" :key="label">
      <dt class="text-muted">{{ label }}</dt>
      <dd class="font-medium text-highlighted">{{ value }}</dd>
    </div>
  </dl>
</template>
