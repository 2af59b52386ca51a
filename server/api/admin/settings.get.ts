import { showSettings } from '#domain/settings/edit'

export default guardedRoute('settings', ({ db }) =>
  showSettings(db, Boolean(useShop().config.stripe)),
)
