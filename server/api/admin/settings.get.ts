import { showSettings } from '#domain/shop/settings-form'

export default defineRoute({
  access: 'settings',
  handler: ({ db, config }) => showSettings(db, config),
})
