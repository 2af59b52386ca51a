import type { Period, ReportFile } from '#shared/schemas/reports'

export function reportFileUrl(report: ReportFile, { from, to }: Period): string {
  return `/api/admin/export/report?${new URLSearchParams({ report, from, to })}`
}
