<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'orders:read' })
</script>

<template>
  <AdminPage :title="$t('admin.orders.title')">
    <template #actions>
      <AdminExportButton path="/api/admin/export/orders" />
      <div v-can="'orders:write'">
        <UButton to="/admin/orders/new" icon="i-lucide-plus" :label="$t('admin.orderEntry.new')" />
      </div>
    </template>
    <AdminOrderTable />
  </AdminPage>
</template>
