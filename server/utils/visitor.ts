import type { H3Event } from 'h3'
import { countAttempt, type RatedAction } from '#domain/accounts/rate-limit'
import { translator } from '#platform/i18n'
import { firstSpoken, THEMES } from '#shared/preferences'

/** The account's choice, else this browser's, else the first of the browser's languages that the shop speaks. */
export function languageOf(event: H3Event) {
  return firstSpoken([
    event.context.user?.language,
    getCookie(event, 'language'),
    ...(getHeader(event, 'accept-language')?.split(',') ?? []),
  ])
}

export const themeOf = (event: H3Event) =>
  event.context.user?.theme ?? THEMES.find(theme => theme === getCookie(event, 'theme')) ?? 'system'

export const textsFor = (event: H3Event) => translator(languageOf(event))

function addressOf(event: H3Event) {
  // A proxy appends the address it saw. Whatever stands before that, the client wrote itself.
  const forwarded =
    useShop().config.trustProxy && getHeader(event, 'x-forwarded-for')?.split(',').at(-1)?.trim()
  return forwarded || event.node.req.socket.remoteAddress || ''
}

export function limitRate(event: H3Event, action: RatedAction) {
  const { config, db } = useShop()
  if (config.rateLimit) countAttempt(db, action, addressOf(event))
}

/** Gives the browser a cookie that scripts cannot read and other sites cannot send with a write. */
export function remember(event: H3Event, name: string, value: string, lasts: number) {
  setCookie(event, name, value, {
    httpOnly: true,
    sameSite: 'lax',
    secure: useShop().config.url.startsWith('https:'),
    maxAge: lasts / 1000,
  })
}
