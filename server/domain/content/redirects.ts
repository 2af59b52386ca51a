import { eq, placeholder } from 'drizzle-orm'
import type * as z from 'zod'
import { prepared, write, type Db } from '#db/client'
import { redirects } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { contains, listPage } from '#platform/lists'
import { decodeAddress, toRedirectKey } from '#shared/redirects'
import type { RedirectInput, redirectsQuery } from '#shared/schemas/redirects'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { forgetMissingAddress, listMissingAddresses } from './missing-addresses'
import { findByPattern, isOwnAddress } from './old-addresses'

type Redirect = typeof redirects.$inferSelect

/** Where an address leads in one step. */
type Step = (address: string) => string | undefined

const MAX_STEPS = 20
const PRODUCT_IN_COLLECTION = /^\/collections\/[^/]+(\/products\/[^/]+)$/

const loggedRedirects: LoggedTable<typeof redirects> = {
  table: redirects,
  kind: 'redirect',
  labelOf: redirect => redirect.from,
}

const selectByKey = prepared(db =>
  db
    .select()
    .from(redirects)
    .where(eq(redirects.from, placeholder('key'))),
)

export function findRedirect(db: Db, key: string): Redirect | undefined {
  return selectByKey(db).get({ key })
}

function pathOf(address: string) {
  return address.split(/[?#]/)[0]!
}

/** Whether an address of this shop would be a 404. */
export function isMissing(db: Db, address: string): boolean {
  return address.startsWith('/') && !isOwnAddress(db, decodeAddress(pathOf(address)))
}

/** The merchant's own redirects come before the built-in ones. */
function nextStep(db: Db, address: string) {
  if (!isMissing(db, address)) return undefined

  const key = toRedirectKey(address)
  const stored = findRedirect(db, key) ?? findRedirect(db, pathOf(key))
  const query = new URLSearchParams(address.split('?')[1])
  const found = stored?.to ?? findByPattern(db, pathOf(key), query)

  // Shopify's redirect for a product counts inside its collections too.
  const productKey = PRODUCT_IN_COLLECTION.exec(pathOf(key))?.[1]
  return found ?? (productKey && findRedirect(db, productKey)?.to)
}

/** The end of the steps from an address. Null if they go round in a circle, or on for too long. */
function followSteps(address: string, step: Step): string | null {
  let current = address
  for (let count = 0; count < MAX_STEPS; count++) {
    const next = step(current)
    if (next === undefined) return current
    current = next
  }
  return null
}

/** Where to send a visitor in one hop, however many redirects lie between. */
export function findNewAddress(db: Db, address: string): string | undefined {
  const end = followSteps(address, current => nextStep(db, current))
  return end === null || end === address ? undefined : end
}

export function listDeadEnds(db: Db) {
  return listMissingAddresses(db, path => isMissing(db, path) && !findNewAddress(db, path))
}

export function listRedirects(db: Db, query: z.output<typeof redirectsQuery>) {
  return listPage(db, redirects, query, {
    where: contains([redirects.from, redirects.to], query.q),
    sortBy: { from: redirects.from, to: redirects.to },
    toItem(redirect) {
      const end = findNewAddress(db, redirect.from) ?? redirect.to
      return {
        ...redirect,
        isIdle: !isMissing(db, redirect.from),
        leadsNowhere: isMissing(db, end),
      }
    },
  })
}

/** Whether following redirects from an address never ends. `targetOf` gives each key's target. */
export function goesInCircles(
  from: string,
  targetOf: (key: string) => string | undefined,
): boolean {
  function step(address: string) {
    return address.startsWith('/') ? targetOf(toRedirectKey(address)) : undefined
  }
  return followSteps(from, step) === null
}

/** Creates the redirect when there is no id. */
export function saveRedirect(
  db: Db,
  actor: Actor,
  input: RedirectInput,
  id?: number,
): { id: number } {
  return write(db, () => {
    const sameAddress = findRedirect(db, input.from)
    if (sameAddress && sameAddress.id !== id)
      throw conflict('redirect_taken', {}, { field: 'from' })

    const saved = saveAndLog(db, actor, loggedRedirects, input, id)
    if (goesInCircles(input.from, key => findRedirect(db, key)?.to))
      throw invalid('redirect_loop', 'to')

    forgetMissingAddress(db, input.from)
    return saved
  })
}

export function deleteRedirect(db: Db, actor: Actor, id: number): { id: number } {
  return deleteAndLog(db, actor, loggedRedirects, id)
}
