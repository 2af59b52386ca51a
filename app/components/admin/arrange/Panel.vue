<script setup lang="ts" generic="Item">
import { cloneFnJSON as clone } from '@vueuse/core'

// A list that the shop makes by itself while it is null, and that the merchant can take over.
const { automatic } = defineProps<{
  title: string
  /** What the shop shows now, from which the merchant starts. */
  automatic: Item[]
}>()
const items = defineModel<Item[] | null>({ required: true })
defineSlots<{ default: () => unknown; automatic: () => unknown }>()

function customise() {
  items.value = clone(automatic)
}

function leaveToShop() {
  items.value = null
}
</script>

<template>
  <AdminPanel :title>
    <template #actions>
      <UButton
        v-if="items"
        color="neutral"
        variant="ghost"
        size="md"
        :label="$t('admin.menus.leaveToShop')"
        @click="leaveToShop"
      />
    </template>

    <slot v-if="items" />
    <template v-else>
      <slot name="automatic" />
      <UButton
        color="neutral"
        variant="outline"
        :label="$t('admin.menus.customise')"
        @click="customise"
      />
    </template>
  </AdminPanel>
</template>
