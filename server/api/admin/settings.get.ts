import { showSettings } from '#domain/shop/settings-form'

export default guardedRoute('settings', ({ db, config }) => {
  return showSettings(db, config)
})
