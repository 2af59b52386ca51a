<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'products:write' })

const navigateIfStillHere = useNavigateIfStillHere()

function openProduct({ id }: { id: number }) {
  return navigateIfStillHere(`/admin/products/${id}`, { replace: true })
}
</script>

<template>
  <AdminPage
    :title="$t('admin.products.new')"
    :back="{ to: '/admin/products', label: $t('admin.products.title') }"
  >
    <AdminProductForm :after-save="openProduct" />
  </AdminPage>
</template>
