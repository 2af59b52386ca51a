import { saveSettings } from '#domain/shop/settings-form'
import { settingsInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, config, user }) => {
  const input = await parseBody(event, settingsInput)
  return saveSettings(db, config, user, input)
})
