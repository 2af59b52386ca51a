<script setup lang="ts">
const props = defineProps<{ user: { name: string; email: string } }>()
const { user } = toRefs(props)
const initials = computed(() =>
  user.value.name
    .split(/\s+/)
    .slice(0, 2)
    .map(word => [...word][0])
    .join('')
    .toUpperCase(),
)
</script>

<template>
  <span class="flex items-center gap-3">
    <span
      aria-hidden="true"
      class="grid size-9 shrink-0 place-items-center rounded-full bg-elevated text-xs font-medium text-toned max-sm:hidden"
    >
      {{ initials }}
    </span>
    <span class="min-w-0 wrap-anywhere">
      <bdi class="font-medium text-highlighted">{{ user.name }}</bdi>
      <span class="block text-xs text-muted">{{ user.email }}</span>
    </span>
  </span>
</template>
