<script setup lang="ts">
definePageMeta({ layout: false, permission: 'orders:read', validate: hasIdParam })

const { t } = useI18n()
const { params, query } = useRoute()

const { data, error } = await useFetch(`/api/admin/orders/${Number(params.id)}/slip`, { query })
const sheet = required(data, error)

usePageMeta(() => ({ title: `${t('admin.orders.packingSlip')} #${sheet.value.slip.number}` }))
</script>

<template>
  <AdminOrderPrintPage :order="sheet.slip">
    <AdminPackingSlip v-bind="sheet" />
  </AdminOrderPrintPage>
</template>
