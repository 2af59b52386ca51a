import * as z from 'zod'
import { resetTwoFactor } from '#domain/people/two-factor/manage'

export default defineRoute({
  access: 'users',
  summary: 'Turn off another user’s two-factor sign-in',
  params: z.object({ id: z.string() }),
  handler({ db, user, params }) {
    return resetTwoFactor(db, user, params.id)
  },
})
