<script setup lang="ts">
/** A box that hands over what was typed on Enter or on leaving it, and empties itself. */
const emit = defineEmits<{ add: [text: string] }>()
const text = ref('')

function add(event: FocusEvent | KeyboardEvent) {
  if (event instanceof KeyboardEvent && isComposing(event)) return
  if (text.value.trim()) emit('add', text.value.trim())
  text.value = ''
}
</script>

<template>
  <input v-model="text" dir="auto" class="control" @keydown.enter.prevent="add" @blur="add" />
</template>
