import { StartError } from '#platform/config'

/** One line for a fault that the merchant can fix. Anything else is a bug, and keeps its stack. */
export function explain(error: unknown) {
  if (!(error instanceof Error)) return String(error)
  if (error.name === 'CLIError') return `${error.message}. See pinecart --help.`
  return error instanceof StartError ||
    ['ShopError', 'MigrationError'].includes(error.name) ||
    'code' in error
    ? error.message
    : error.stack
}
