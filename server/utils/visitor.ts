import type { H3Event } from 'h3'
import { countAttempt, type RateLimitedAction } from '#domain/people/sign-in/rate-limit'
import { isHttps } from '#platform/config'
import { translator } from '#platform/i18n'
import { networkOf } from '#platform/network'
import { SECOND } from '#platform/time'
import { COUNTRIES } from '#shared/addresses/countries'
import {
  preferredCountry,
  preferredLanguage,
  THEMES,
  type Language,
} from '#shared/texts/preferences'
import type { Translate } from '#shared/field-errors'

function browserLanguages(event: H3Event) {
  return getHeader(event, 'accept-language')?.split(',') ?? []
}

/**
 * The account's choice, else this browser's, else the first of the browser's languages that the
 * shop speaks.
 */
export function languageOf(event: H3Event): Language {
  const ofAccount = event.context.user?.language
  const ofCookie = getCookie(event, 'language')
  return preferredLanguage([ofAccount, ofCookie, ...browserLanguages(event)])
}

/** The country whose form of money and dates the browser asks for, or ''. */
export function formatCountryOf(event: H3Event): string {
  const country = preferredCountry(browserLanguages(event), languageOf(event))
  return COUNTRIES.includes(country) ? country : ''
}

/** The account's choice, else this browser's, else the system's. */
export function themeOf(event: H3Event): (typeof THEMES)[number] {
  const ofAccount = event.context.user?.theme
  if (ofAccount) return ofAccount

  const ofCookie = getCookie(event, 'theme')
  return THEMES.find(theme => theme === ofCookie) ?? 'system'
}

export function translatorFor(event: H3Event): Translate {
  return translator(languageOf(event))
}

function clientIpOf(event: H3Event) {
  const socketIp = event.node.req.socket.remoteAddress ?? ''
  const { config } = useShop()
  if (!config.trustProxy) return socketIp

  // A proxy appends the address it saw. Whatever stands before that, the client wrote itself.
  const forwardedIps = getHeader(event, 'x-forwarded-for')?.split(',') ?? []
  return forwardedIps.at(-1)?.trim() || socketIp
}

/** Counts this request against the action's rate limit, and refuses it if that is used up. */
export function limitRate(event: H3Event, action: RateLimitedAction): void {
  const { config, db } = useShop()
  if (!config.rateLimit) return
  countAttempt(db, action, networkOf(clientIpOf(event)))
}

/**
 * Gives the browser a cookie that scripts cannot read and other sites cannot send with a write.
 * `lifetime` is in milliseconds.
 */
export function setPrivateCookie(
  event: H3Event,
  name: string,
  value: string,
  lifetime: number,
): void {
  const { config } = useShop()

  setCookie(event, name, value, {
    httpOnly: true,
    sameSite: 'lax',
    secure: isHttps(config),
    maxAge: lifetime / SECOND,
  })
}
