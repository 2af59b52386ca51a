<script setup lang="ts">
const props = defineProps<{ user: { name: string; email: string } }>()
const { user } = toRefs(props)

const initials = computed(() => {
  const firstWords = user.value.name.split(/\s+/).slice(0, 2)
  // Not `word[0]`, which would cut an emoji or a rare character in half.
  const firstLetters = firstWords.map(([letter]) => letter)
  return firstLetters.join('').toUpperCase()
})
</script>

<template>
  <span class="flex items-center gap-3">
    <UAvatar :text="initials" size="lg" aria-hidden="true" class="text-sm max-sm:hidden" />
    <span class="min-w-0 wrap-anywhere">
      <bdi class="font-medium text-highlighted">{{ user.name }}</bdi>
      <span class="block text-xs text-muted">{{ user.email }}</span>
    </span>
  </span>
</template>
