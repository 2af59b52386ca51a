import { updateProfile } from '#domain/accounts/users'
import { DAY } from '#platform/time'
import { preferencesInput } from '#shared/schemas/account'

const COOKIE_LIFETIME = 365 * DAY

/**
 * The browser keeps theme and language for a guest. An account keeps them too, for its other
 * devices.
 */
export default publicRoute(async ({ event, db, user }) => {
  const input = await parseBody(event, preferencesInput)

  if (user) updateProfile(db, user, input)
  if (input.theme) setPrivateCookie(event, 'theme', input.theme, COOKIE_LIFETIME)
  if (input.language) setPrivateCookie(event, 'language', input.language, COOKIE_LIFETIME)

  return input
})
