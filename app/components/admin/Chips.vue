<script setup lang="ts" generic="Item">
defineProps<{ describe: (item: Item) => string }>()
const items = defineModel<Item[]>({ required: true })
</script>

<template>
  <ul v-if="items.length" class="mb-2 flex flex-wrap gap-1.5">
    <li
      v-for="(item, index) in items"
      :key="index"
      class="flex max-w-full items-center rounded-md bg-elevated ps-2 text-sm"
    >
      <bdi class="truncate">{{ describe(item) }}</bdi>
      <button
        type="button"
        class="icon-button size-7 text-sm"
        :aria-label="$t('cart.removeItem', { name: describe(item) })"
        @click="items = items.toSpliced(index, 1)"
      >
        <Icon name="i-lucide-x" />
      </button>
    </li>
  </ul>
</template>
