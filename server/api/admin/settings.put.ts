import { saveSettings } from '#domain/shop/settings-form'
import { settingsInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, user }) =>
  saveSettings(db, user, await parseBody(event, settingsInput), Boolean(useShop().config.stripe)),
)
