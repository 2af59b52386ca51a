<script setup lang="ts">
import { compareValues } from '#shared/catalog/value-order'

const { values } = defineProps<{ values: string[]; number: number }>()
const emit = defineEmits<{ order: [values: string[]] }>()

const MOVES = [
  { name: 'earlier', step: -1, icon: 'i-lucide-arrow-up' },
  { name: 'later', step: 1, icon: 'i-lucide-arrow-down' },
]

function move(position: number, step: number) {
  const neighbour = values[position + step]
  if (neighbour === undefined) return

  const swapped = values.with(position, neighbour).with(position + step, values[position]!)
  emit('order', swapped)
}

function sort() {
  emit('order', values.toSorted(compareValues))
}
</script>

<template>
  <UPopover>
    <UButton
      color="neutral"
      variant="ghost"
      size="lg"
      icon="i-lucide-arrow-down-up"
      :title="$t('admin.options.order', { number })"
      :aria-label="$t('admin.options.order', { number })"
    />
    <template #content>
      <ol class="max-h-72 w-64 overflow-y-auto p-2 text-sm">
        <li v-for="(value, position) in values" :key="value" class="flex items-center ps-2">
          <bdi class="flex-1 truncate">{{ value }}</bdi>
          <button
            v-for="{ name, step, icon } in MOVES"
            :key="name"
            type="button"
            class="icon-button size-8 text-base"
            :aria-label="$t(`admin.options.${name}`, { value })"
            data-repeatable
            @click="move(position, step)"
          >
            <Icon :name="icon" />
          </button>
        </li>
      </ol>
      <UButton
        color="neutral"
        variant="link"
        class="m-2 mt-0"
        :label="$t('admin.options.sort')"
        @click="sort"
      />
    </template>
  </UPopover>
</template>
