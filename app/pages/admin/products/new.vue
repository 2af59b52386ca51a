<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'products:write' })
</script>

<template>
  <AdminPage
    :title="$t('admin.products.new')"
    :back="{ to: '/admin/products', label: $t('admin.products.title') }"
  >
    <AdminProductForm
      :on-saved="({ id }) => navigateTo(`/admin/products/${id}`, { replace: true })"
    />
  </AdminPage>
</template>
