import { rescalesPrices } from '#domain/shop/currency'
import { saveSettings } from '#domain/shop/settings-form'
import { settingsInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, config, user }) => {
  const input = await parseBody(event, settingsInput)
  if (rescalesPrices(db, input.currency)) return runInWorker('saveSettings', user, input)
  return saveSettings(db, config, user, input)
})
