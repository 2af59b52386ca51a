import { readSettings } from '#domain/settings/settings'

/** Reads a row, so that a broken database shows here. */
export default defineRoute({
  access: 'public',
  summary: 'Check that the shop is serving',
  handler({ db }) {
    const settings = readSettings(db)
    return { ok: Boolean(settings) }
  },
})
