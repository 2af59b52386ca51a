import { saveSwatch } from '#domain/swatches/manage'
import { idParams } from '#shared/schemas/common'
import { swatchInput } from '#shared/schemas/swatches'

export default defineRoute({
  access: 'settings',
  summary: 'Save a swatch',
  params: idParams,
  body: swatchInput,
  handler({ db, user, params, body }) {
    return saveSwatch(db, user, body, params.id)
  },
})
