import { showMail } from '#domain/notifications/list'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'mail',
  summary: 'Read a mail',
  params: idParams,
  handler: ({ db, config, params }) => showMail(db, config, params.id),
})
