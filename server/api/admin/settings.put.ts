import { rescalesPrices } from '#domain/shop/currency'
import { saveSettings } from '#domain/shop/settings-form'
import { settingsInput } from '#shared/schemas/settings'

export default defineRoute({
  access: 'settings',
  summary: 'Save the settings',
  body: settingsInput,
  repeat: 'step',
  handler({ db, config, user, body, key }) {
    if (rescalesPrices(db, body.currency)) return runInWorker('saveSettings', user, body, key)
    return saveSettings(db, config, user, body, key)
  },
})
