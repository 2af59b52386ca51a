import { updateProfile } from '#domain/accounts/users'
import { DAY } from '#platform/time'
import { preferencesInput } from '#shared/schemas/account'

/** The browser keeps theme and language for a guest. An account keeps them too, for its other devices. */
export default publicRoute(async ({ event, db, user }) => {
  const input = await parseBody(event, preferencesInput)
  if (user) updateProfile(db, user, input)
  for (const name of ['theme', 'language'] as const) {
    if (input[name]) remember(event, name, input[name], 365 * DAY)
  }
  return input
})
