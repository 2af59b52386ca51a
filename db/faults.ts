/** Which passing trouble of the disk or the database an error comes from, if any. */
export function storageFault(
  error: unknown,
): 'database_busy' | 'disk_full' | 'database_unreachable' | undefined {
  if (!(error instanceof Error)) return undefined
  const code = 'code' in error ? String(error.code) : ''
  if (/^SQLITE_(?:BUSY|LOCKED)/.test(code)) return 'database_busy'
  if (/^(?:SQLITE_(?:FULL|IOERR|READONLY|CANTOPEN)|ENOSPC|EDQUOT|EFBIG|EROFS)/.test(code))
    return 'disk_full'
  return code === 'DATABASE_UNREACHABLE' ? 'database_unreachable' : storageFault(error.cause)
}
