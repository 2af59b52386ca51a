<script setup lang="ts" generic="Item">
// Moves one item of a list up or down, or takes it out.
const { index } = defineProps<{ index: number; name: string }>()
const items = defineModel<Item[]>({ required: true })

function moveTo(place: number) {
  const others = items.value.toSpliced(index, 1)
  items.value = others.toSpliced(place, 0, items.value[index]!)
}

function remove() {
  items.value = items.value.toSpliced(index, 1)
}
</script>

<template>
  <div class="flex shrink-0">
    <UButton
      color="neutral"
      variant="ghost"
      size="md"
      icon="i-lucide-arrow-up"
      data-repeatable
      :disabled="index === 0"
      :aria-label="$t('admin.menus.moveUp', { name })"
      @click="moveTo(index - 1)"
    />
    <UButton
      color="neutral"
      variant="ghost"
      size="md"
      icon="i-lucide-arrow-down"
      data-repeatable
      :disabled="index === items.length - 1"
      :aria-label="$t('admin.menus.moveDown', { name })"
      @click="moveTo(index + 1)"
    />
    <UButton
      color="neutral"
      variant="ghost"
      size="md"
      icon="i-lucide-trash-2"
      :aria-label="$t('cart.removeItem', { name })"
      @click="remove"
    />
  </div>
</template>
