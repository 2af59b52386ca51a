import { MB } from '#shared/limits'

export function formatSize(bytes: number): string {
  const megabytes = Math.max(0.1, bytes / MB)
  return `${megabytes.toFixed(1)} MB`
}
