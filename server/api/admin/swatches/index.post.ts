import { saveSwatch } from '#domain/swatches/manage'
import { swatchInput } from '#shared/schemas/swatches'

export default defineRoute({
  access: 'settings',
  summary: 'Add a swatch',
  body: swatchInput,
  handler({ db, user, body }) {
    return saveSwatch(db, user, body)
  },
})
