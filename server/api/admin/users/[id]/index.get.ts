import * as z from 'zod'
import { showUser } from '#domain/people/users/manage'

export default defineRoute({
  access: 'users',
  summary: 'Read a user',
  params: z.object({ id: z.string() }),
  handler: ({ db, params }) => showUser(db, params.id),
})
