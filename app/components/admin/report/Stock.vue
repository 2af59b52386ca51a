<script setup lang="ts">
const { money } = useFormat()

// It reads every variant, so the page does not wait for it.
const { data, error, refresh } = useFetch('/api/admin/reports/stock', { server: false })
</script>

<template>
  <AppError v-if="error" :error @retry="refresh" />
  <AdminPanel v-else :title="$t('admin.reports.stockValue')">
    <template v-if="data">
      <p class="text-2xl font-semibold text-highlighted tabular-nums">{{ money(data.value) }}</p>
      <p class="text-sm text-muted">
        {{ $t('admin.reports.stockHelp', { units: data.units, without: data.unitsWithoutCost }) }}
      </p>
    </template>
    <p v-else class="text-sm text-muted">{{ $t('common.loading') }}</p>
  </AdminPanel>
</template>
