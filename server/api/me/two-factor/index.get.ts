import { showOwnTwoFactor } from '#domain/people/two-factor/manage'

export default defineRoute({
  access: 'account',
  summary: 'Read the state of your two-factor sign-in',
  handler: ({ db, user }) => showOwnTwoFactor(db, user),
})
