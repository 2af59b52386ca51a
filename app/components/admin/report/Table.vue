<script setup lang="ts">
import type { Period, ReportFile } from '#shared/schemas/reports'

const { report, period } = defineProps<{
  title: string
  help: string
  report: ReportFile
  period: Period
  headings: string[]
  /** The first cell of each names it, and the others are figures. */
  rows: string[][]
}>()

const fileUrl = computed(() => reportFileUrl(report, period))
</script>

<template>
  <AdminPanel :title>
    <template #actions>
      <AppDownload
        :url="fileUrl"
        size="sm"
        :label="$t('admin.exportCsv')"
        :aria-label="`${$t('admin.exportCsv')}: ${title}`"
      />
    </template>
    <div v-if="rows.length" class="overflow-x-auto" tabindex="0">
      <table class="report-table">
        <thead>
          <tr>
            <th v-for="heading in headings" :key="heading">{{ heading }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="([name, ...figures], index) in rows" :key="index">
            <td>
              <bdi>{{ name }}</bdi>
            </td>
            <td
              v-for="(figure, column) in figures"
              :key="column"
              :data-heading="headings[column + 1]"
            >
              {{ figure }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="text-sm">{{ $t('admin.reports.empty') }}</p>
    <slot />
    <p class="text-sm text-muted">{{ help }}</p>
  </AdminPanel>
</template>

<style scoped>
.report-table {
  width: 100%;
  font-size: 0.875rem;
  font-variant-numeric: tabular-nums;
}
th {
  color: var(--ui-text-highlighted);
  font-weight: 500;
}
th,
td {
  padding: 0.5rem 0 0.5rem 1rem;
  border-bottom: 1px solid var(--ui-border);
  text-align: end;
  white-space: nowrap;
}
:is(th, td):first-child {
  min-width: 9rem;
  padding-inline-start: 0;
  text-align: start;
  white-space: normal;
}

/* On a phone a row becomes a block, with each figure beside its heading. */
@media screen and (width < 40rem) {
  thead {
    display: none;
  }
  tr {
    display: grid;
    padding-block: 0.5rem;
    border-bottom: 1px solid var(--ui-border);
  }
  td {
    padding: 0;
    border: 0;
  }
  td:first-child {
    font-weight: 500;
  }
  td[data-heading]::before {
    content: attr(data-heading);
    float: inline-start;
  }
}
</style>
