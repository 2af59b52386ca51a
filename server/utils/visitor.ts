import type { H3Event } from 'h3'
import { countAttempt, type RatedAction } from '#domain/accounts/rate-limit'
import { translator } from '#domain/i18n'
import { LANGUAGES, THEMES } from '#shared/preferences'

const known = <Choice>(choices: readonly Choice[], wanted: unknown) => choices.find(choice => choice === wanted)

/** The account's choice, else this browser's, else the first of the browser's languages that the shop speaks. */
export function languageOf(event: H3Event) {
  const accepted = getHeader(event, 'accept-language')?.split(',').map(tag => tag.trim().split(/[-;]/)[0]?.toLowerCase()) ?? []
  const wanted = [event.context.user?.language, getCookie(event, 'language'), ...accepted]
  return wanted.map(language => known(LANGUAGES, language)).find(Boolean) ?? 'en'
}

export const themeOf = (event: H3Event) => event.context.user?.theme ?? known(THEMES, getCookie(event, 'theme')) ?? 'system'

export const textsFor = (event: H3Event) => translator(languageOf(event))

function addressOf(event: H3Event) {
  // A proxy appends the address it saw. Whatever stands before that, the client wrote itself.
  const forwarded = useShop().config.trustProxy && getHeader(event, 'x-forwarded-for')?.split(',').at(-1)?.trim()
  return forwarded || event.node.req.socket.remoteAddress || ''
}

export function limitRate(event: H3Event, action: RatedAction) {
  const { config, db } = useShop()
  if (config.rateLimit) countAttempt(db, action, addressOf(event))
}
