import { readSettings } from '#domain/settings/settings'

export default publicRoute(({ db }) => ({ ok: Boolean(readSettings(db)) }))
