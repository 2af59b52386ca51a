<script setup lang="ts" generic="Item">
defineProps<{ describe: (item: Item) => string }>()
const items = defineModel<Item[]>({ required: true })

function remove(index: number) {
  items.value = items.value.toSpliced(index, 1)
}
</script>

<template>
  <ul v-if="items.length" class="mb-2 flex flex-wrap gap-1.5">
    <UBadge
      v-for="(item, index) in items"
      :key="index"
      as="li"
      color="neutral"
      variant="subtle"
      size="lg"
      class="max-w-full py-0 pe-0"
    >
      <bdi class="truncate">{{ describe(item) }}</bdi>
      <UButton
        color="neutral"
        variant="link"
        size="sm"
        icon="i-lucide-x"
        :aria-label="$t('cart.removeItem', { name: describe(item) })"
        @click="remove(index)"
      />
    </UBadge>
  </ul>
</template>
