import { showSignInRules } from '#domain/people/two-factor/manage'

export default defineRoute({
  access: 'users',
  summary: 'Read whether staff need two-factor sign-in',
  handler: ({ db }) => showSignInRules(db),
})
