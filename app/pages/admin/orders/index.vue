<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'orders:read' })

const route = useRoute()

/** The export has the list's search and filters. */
const exportUrl = computed(() => {
  const search = route.fullPath.slice(route.path.length)
  return `/api/admin/export/orders${search}`
})
</script>

<template>
  <AdminPage :title="$t('admin.orders.title')">
    <template #actions>
      <div v-can="'import-export'">
        <UButton
          :to="exportUrl"
          external
          download
          color="neutral"
          variant="outline"
          icon="i-lucide-download"
          :label="$t('admin.exportCsv')"
        />
      </div>
    </template>
    <AdminOrderTable />
  </AdminPage>
</template>
