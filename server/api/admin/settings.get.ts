import { showSettings } from '#domain/shop/settings-form'

export default defineRoute({
  access: 'settings',
  summary: 'Read the settings',
  handler: ({ db, config }) => showSettings(db, config),
})
