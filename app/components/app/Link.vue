<script setup lang="ts">
// A lighter `<NuxtLink>`, only for the links that a catalogue page repeats by the dozen. It does
// not resolve its route while rendering. docs/architecture.md has the gain.
const { to } = defineProps<{ to: string }>()

function onClick(event: MouseEvent) {
  if (!isPlainClick(event)) return
  event.preventDefault()
  navigateTo(to)
}
</script>

<template>
  <a :href="to" @click="onClick"><slot /></a>
</template>
