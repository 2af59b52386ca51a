import { endOtherSessions } from '#domain/people/sign-in/sessions'

export default defineRoute({
  access: 'account',
  summary: 'End your other sessions',
  handler({ event, db }) {
    return endOtherSessions(db, ownSession(event))
  },
})
