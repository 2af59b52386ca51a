import * as z from 'zod'
import { showReturnOptions } from '#domain/after-sales/returns/options'

export default defineRoute({
  access: 'public',
  summary: 'Read what an order can return, and for what',
  params: z.object({ token: z.string() }),
  handler: ({ db, params }) => showReturnOptions(db, params.token),
})
