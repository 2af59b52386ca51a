<script setup lang="ts">
import type { StockRow } from '#shared/api'

defineProps<{ row: StockRow }>()
</script>

<template>
  <NuxtLink
    v-if="row.committed"
    :to="{ path: '/admin/orders', query: { variant: row.variantId } }"
    class="link inline-block min-w-6"
    :aria-label="`${row.committed} ${$t('admin.stockroom.committed')}: ${row.name}`"
  >
    {{ row.committed }}
  </NuxtLink>
  <span v-else>0</span>
</template>
