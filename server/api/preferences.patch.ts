import { updateProfile } from '#domain/people/users/queries'
import { DAY } from '#platform/time'
import { preferencesInput } from '#shared/schemas/account'

const COOKIE_LIFETIME = 365 * DAY

/**
 * The browser keeps theme and language for a guest. An account keeps them too, for its other
 * devices.
 */
export default defineRoute({
  access: 'public',
  summary: 'Choose language, theme and mails',
  body: preferencesInput,
  repeat: 'harmless',
  handler({ event, db, user, body }) {
    if (user) updateProfile(db, user, body)
    if (body.theme) setPrivateCookie(event, 'theme', body.theme, COOKIE_LIFETIME)
    if (body.language) setPrivateCookie(event, 'language', body.language, COOKIE_LIFETIME)

    return body
  },
})
