<script setup lang="ts">
const { money } = useFormat()
const { data, error, refresh } = await useFetch('/api/admin/reports/stock')
</script>

<template>
  <AppError v-if="error" :error @retry="refresh" />
  <AdminPanel v-else-if="data" :title="$t('admin.reports.stockValue')">
    <p class="text-2xl font-semibold text-highlighted tabular-nums">{{ money(data.value) }}</p>
    <p class="text-sm text-muted">
      {{ $t('admin.reports.stockHelp', { units: data.units, without: data.unitsWithoutCost }) }}
    </p>
  </AdminPanel>
</template>
