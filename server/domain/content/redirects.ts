import { and, eq, gte, lt, placeholder, sql } from 'drizzle-orm'
import type * as z from 'zod'
import { prepared, write, type Db } from '#db/client'
import { redirects } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { inNaturalOrder, contains, listPage } from '#platform/lists'
import { decodePath, toRedirectKey } from '#shared/content/redirects'
import type { RedirectInput, redirectsQuery } from '#shared/schemas/redirects'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { forgetMissingPath, listMissingPaths } from './missing-paths'
import { findByPattern, isInOwnFolder, isOwnPath } from './old-paths'

type Redirect = typeof redirects.$inferSelect

/** Where a URL leads in one step. */
type Step = (url: string) => string | undefined

const MAX_STEPS = 20
const MAX_PARAMETERS = 30
/** These mean something else in this shop, or have been read already. */
const OLD_PLATFORMS_PARAMETERS = ['variant', 'page', 'q', 's']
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

/** `'` is the character after `&`, so this finds `start` itself and `start&…` by the index. */
const selectByFirstParameter = prepared(db => {
  const start = placeholder('start')
  return db
    .select()
    .from(redirects)
    .where(and(gte(redirects.from, start), lt(redirects.from, sql`${start} || ''''`)))
})

export function findRedirect(db: Db, key: string): Redirect | undefined {
  return selectByKey(db).get({ key })
}

function pathOf(url: string) {
  return url.split(/[?#]/)[0]!
}

/** Whether a URL of this shop would be a 404. */
export function isMissing(db: Db, url: string): boolean {
  return url.startsWith('/') && !isOwnPath(db, decodePath(pathOf(url)))
}

/** A page of the shop gives way only to a redirect with parameters, such as WordPress's `/?p=12`. */
export function canRedirect(db: Db, url: string): boolean {
  const hasParameters = url.startsWith('/') && url.includes('?')
  if (hasParameters) return !isInOwnFolder(pathOf(toRedirectKey(url)))
  return isMissing(db, url)
}

function queryOf(url: string) {
  return new URLSearchParams(/\?([^#]*)/.exec(url)?.[1])
}

/**
 * The redirect from a path with parameters, such as `/index.php?id=7`. A visitor's URL may have
 * them in any order, and among others. The redirect that asks for the most counts.
 */
function findByParameters(db: Db, key: string) {
  const parameters = key.split('?')[1]?.split('&').slice(0, MAX_PARAMETERS) ?? []
  const candidates = parameters.flatMap(parameter =>
    selectByFirstParameter(db).all({ start: `${pathOf(key)}?${parameter}` }),
  )

  const query = queryOf(key)
  const fitting = candidates.filter(({ from }) =>
    [...queryOf(from)].every(([name, value]) => query.has(name, value)),
  )
  return fitting.sort((a, b) => queryOf(b.from).size - queryOf(a.from).size)[0]
}

/** The target, with the parameters of the old URL that it has not used up, such as `utm_source`. */
function withParameters(target: string, url: string, usedNames: string[]) {
  const ownQuery = queryOf(target)
  const carried = [...queryOf(url)].filter(
    ([name]) => !usedNames.includes(name.toLowerCase()) && !ownQuery.has(name),
  )
  if (carried.length === 0) return target

  const [, start = '', hash = ''] = /^([^#]*)(.*)$/s.exec(target) ?? []
  const separator = start.includes('?') ? '&' : '?'
  return `${start}${separator}${new URLSearchParams(carried)}${hash}`
}

/** Where a path that would be a 404 leads. The merchant's own redirects come before the built-in ones. */
function findByPath(db: Db, url: string) {
  const path = pathOf(toRedirectKey(url))
  const found = findRedirect(db, path)?.to ?? findByPattern(db, path, queryOf(url))

  // Shopify's redirect for a product counts inside its collections too.
  const productKey = PRODUCT_IN_COLLECTION.exec(path)?.[1]
  return found ?? (productKey && findRedirect(db, productKey)?.to)
}

function nextStep(db: Db, url: string) {
  if (!canRedirect(db, url)) return undefined

  const stored = findByParameters(db, toRedirectKey(url))
  if (stored) return withParameters(stored.to, url, [...queryOf(stored.from).keys()])

  const target = isMissing(db, url) ? findByPath(db, url) : undefined
  return target && withParameters(target, url, OLD_PLATFORMS_PARAMETERS)
}

/** The end of the steps from a URL. Null if they go round in a circle, or on for too long. */
function followSteps(url: string, step: Step): string | null {
  let current = url
  for (let count = 0; count < MAX_STEPS; count++) {
    const next = step(current)
    if (next === undefined) return current
    current = next
  }
  return null
}

/** Where to send a visitor in one hop, however many redirects lie between. */
export function findNewPath(db: Db, url: string): string | undefined {
  const end = followSteps(url, current => nextStep(db, current))
  return end === null || end === url ? undefined : end
}

export function listDeadEnds(db: Db) {
  return listMissingPaths(db, path => isMissing(db, path) && !findNewPath(db, path))
}

export function listRedirects(db: Db, query: z.output<typeof redirectsQuery>) {
  return listPage(db, redirects, query, {
    where: contains([redirects.from, redirects.to], query.q),
    sortBy: { from: inNaturalOrder(redirects.from), to: inNaturalOrder(redirects.to) },
    toItem(redirect) {
      const end = findNewPath(db, redirect.from) ?? redirect.to
      return {
        ...redirect,
        isIdle: !canRedirect(db, redirect.from),
        leadsNowhere: isMissing(db, end),
      }
    },
  })
}

/** Whether following redirects from a URL never ends. `targetOf` gives each key's target. */
export function goesInCircles(
  from: string,
  targetOf: (key: string) => string | undefined,
): boolean {
  function step(url: string) {
    return url.startsWith('/') ? targetOf(toRedirectKey(url)) : undefined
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
    const sameSource = findRedirect(db, input.from)
    if (sameSource && sameSource.id !== id) throw conflict('redirect_taken', {}, { field: 'from' })

    const saved = saveAndLog(db, actor, loggedRedirects, input, id)
    if (goesInCircles(input.from, key => findRedirect(db, key)?.to))
      throw invalid('redirect_loop', 'to')

    forgetMissingPath(db, input.from)
    return saved
  })
}

export function deleteRedirect(db: Db, actor: Actor, id: number): { id: number } {
  return deleteAndLog(db, actor, loggedRedirects, id)
}
