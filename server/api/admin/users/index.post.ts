import { inviteUser } from '#domain/people/users'
import { inviteInput } from '#shared/schemas/users'

export default guardedRoute('users', async ({ event, db, user }) => {
  const invited = inviteUser(db, user, await parseBody(event, inviteInput), languageOf(event))
  return { ...invited.user, link: useShop().config.url + invited.path }
})
