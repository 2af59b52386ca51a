<script setup lang="ts">
import { recentPeriods } from '#shared/periods'
import { periodQuery, type Period } from '#shared/schemas/reports'

definePageMeta({ layout: 'admin', permission: 'dashboard:read' })

const route = useRoute()

const { data, error, refresh } = await useFetch('/api/admin/reports')
const overview = required(data, error)
const [thisMonth] = recentPeriods(overview.value.today, 1, 1)

const period = computed<Period>({
  get: () => ({
    from: String(route.query.from ?? thisMonth!.from),
    to: String(route.query.to ?? thisMonth!.to),
  }),
  set: query => navigateTo({ query }, { replace: true }),
})
const isUsable = computed(() => periodQuery.safeParse(period.value).success)
const archiveUrl = computed(
  () => `/api/admin/export/documents?${new URLSearchParams(period.value)}`,
)
</script>

<template>
  <AdminPage :title="$t('admin.reports.title')" :intro="$t('admin.reports.intro')">
    <template v-if="isUsable" #actions>
      <AppDownload
        :url="reportFileUrl('documents', period)"
        :label="$t('admin.reports.documents')"
      />
      <AppDownload :url="archiveUrl" :label="$t('admin.reports.pdfs')" />
    </template>
    <div v-if="overview.hasDemo" v-can="'settings'"><AdminDemoBanner @removed="refresh" /></div>
    <AdminReportPeriod v-model="period" :today="overview.today" />

    <div v-if="isUsable" :key="String(overview.hasDemo)" class="space-y-5">
      <AdminReportTax :period />
      <AdminReportPayments :period />
      <AdminReportGiftCards :period />
      <AdminReportProducts :period />
      <AdminReportReturns :period />
      <AdminReportStock />
    </div>
    <p v-else role="alert" class="text-sm text-error">{{ $t('admin.reports.badPeriod') }}</p>
  </AdminPage>
</template>
