import * as z from 'zod'
import { requestReturn } from '#domain/after-sales/returns/request'
import { returnInput } from '#shared/schemas/returns'

export default defineRoute({
  access: 'public',
  summary: 'Ask to return or exchange units',
  params: z.object({ token: z.string() }),
  body: returnInput,
  handler: ({ db, params, body }) => requestReturn(db, params.token, body),
})
