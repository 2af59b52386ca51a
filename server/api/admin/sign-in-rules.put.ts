import { saveSignInRules } from '#domain/people/two-factor/manage'
import { signInRulesInput } from '#shared/schemas/users'

export default defineRoute({
  access: 'users',
  summary: 'Require two-factor sign-in of staff, or not',
  body: signInRulesInput,
  handler({ db, user, body }) {
    return saveSignInRules(db, user, body)
  },
})
