import { showSettings } from '#domain/shop/settings-form'

export default guardedRoute('settings', ({ db }) =>
  showSettings(db, Boolean(useShop().config.stripe)),
)
