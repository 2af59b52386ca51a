import { StartError } from '#platform/config'

const EXPECTED_ERRORS = ['ShopError', 'MigrationError']

function isFixableByMerchant(error: Error): boolean {
  // Errors of the system and of SQLite have a code, such as EACCES.
  return error instanceof StartError || EXPECTED_ERRORS.includes(error.name) || 'code' in error
}

/** One line for a fault that the merchant can fix. Anything else is a bug, and keeps its stack. */
export function errorMessage(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error.name === 'CLIError') return `${error.message}. See pinecart --help.`
  if (isFixableByMerchant(error)) return error.message
  return error.stack ?? error.message
}
