<script setup lang="ts">
const { id } = defineProps<{ id: number }>()

// The query is that of the list from which the order was opened.
const { query } = useRoute()
const { data: neighbours } = useFetch(`/api/admin/orders/${id}/neighbours`, { query, lazy: true })

const ICONS = { previous: 'i-lucide-chevron-up', next: 'i-lucide-chevron-down' }

function linkTo(otherId?: number | null) {
  return otherId ? { path: `/admin/orders/${otherId}`, query } : undefined
}
</script>

<template>
  <UButtonGroup>
    <UButton
      v-for="(icon, side) in ICONS"
      :key="side"
      :to="linkTo(neighbours?.[side])"
      :disabled="!neighbours?.[side]"
      :icon
      color="neutral"
      variant="outline"
      :aria-label="$t(`admin.orders.${side}`)"
      :title="$t(`admin.orders.${side}`)"
    />
  </UButtonGroup>
</template>
