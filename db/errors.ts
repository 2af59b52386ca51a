export type StorageErrorCode =
  'database_busy' | 'disk_full' | 'database_timeout' | 'database_unreachable'

const BUSY_CODES = /^SQLITE_(?:BUSY|LOCKED)/
const DISK_CODES = /^(?:SQLITE_(?:FULL|IOERR|READONLY|CANTOPEN)|ENOSPC|EDQUOT|EFBIG|EROFS)/

/** Which temporary fault of the disk or the database an error comes from, if any. */
export function storageErrorOf(error: unknown): StorageErrorCode | undefined {
  if (!(error instanceof Error)) return undefined

  const code = 'code' in error ? String(error.code) : ''
  if (BUSY_CODES.test(code)) return 'database_busy'
  if (DISK_CODES.test(code)) return 'disk_full'
  if (code === 'DATABASE_TIMEOUT') return 'database_timeout'
  if (code === 'DATABASE_UNREACHABLE') return 'database_unreachable'

  return storageErrorOf(error.cause)
}
