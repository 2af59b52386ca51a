import { setImmediate } from 'node:timers/promises'
import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import type { H3Event } from 'h3'
import { LRUCache } from 'lru-cache'
import { readRevision } from '#domain/settings/settings'
import { refreshReplica } from '#platform/replica'
import { localeOf } from '#shared/texts/preferences'

type Encoding = 'br' | 'gzip' | 'identity'

/** Where and how a page is stored once it is rendered. */
interface CacheSlot {
  key: string
  revision: number
  encoding: Encoding
}

interface CachedPage {
  revision: number
  body: Buffer
  headers: Record<string, string>
}

declare module 'h3' {
  interface H3EventContext {
    /** Set on a request whose page may be stored. */
    cacheSlot?: CacheSlot
  }
}

/** The home page, /products, /products/:slug and /pages/:slug, with any query. */
const CATALOG_PAGE = /^\/(?:products(?:\/[^/?]+)?|pages\/[^/?]+)?(?:\?|$)/

/** In Accept-Encoding, a weight of 0 means "not this one". */
const ZERO_WEIGHT = /q=0(?:\.0*)?\s*$/

const MAX_CACHE_BYTES = 24 * 1024 * 1024
const OVERHEAD_BYTES_PER_PAGE = 1000
const BROTLI_QUALITY = 4

const compressWithBrotli = promisify(brotliCompress)
const compressWithGzip = promisify(gzip)

function memoryUsedBy(page: CachedPage, key: string) {
  // A small buffer is a slice of a larger one, which it keeps alive: that is what counts.
  const bodyBytes = page.body.buffer.byteLength
  const keyBytes = 2 * key.length
  return bodyBytes + keyBytes + OVERHEAD_BYTES_PER_PAGE
}

const cache = new LRUCache<string, CachedPage>({
  maxSize: MAX_CACHE_BYTES,
  sizeCalculation: memoryUsedBy,
})

function preferredEncoding(event: H3Event): Encoding {
  const entries = getHeader(event, 'accept-encoding')?.split(',') ?? []
  const accepted = entries
    .filter(entry => !ZERO_WEIGHT.test(entry))
    .map(entry => entry.split(';')[0]!.trim())

  if (accepted.includes('br')) return 'br'
  if (accepted.includes('gzip')) return 'gzip'
  return 'identity'
}

async function encode(html: string, encoding: Encoding) {
  if (encoding === 'identity') return Buffer.from(html)
  if (encoding === 'gzip') return compressWithGzip(html)

  const params = {
    [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY,
    [constants.BROTLI_PARAM_SIZE_HINT]: html.length,
  }
  return compressWithBrotli(html, { params })
}

/** Only a catalogue page for a visitor with no sign-in and no cart is ever stored or served. */
export function isCacheable(event: H3Event): boolean {
  if (!useShop().config.pageCache) return false
  if (event.method !== 'GET' || !CATALOG_PAGE.test(event.path)) return false
  return !hasSessionCookie(event) && !getCookie(event, CART_COOKIE)
}

let nextRevision: Promise<number> | undefined

async function readRevisionSoon() {
  await setImmediate()
  nextRevision = undefined

  const { db } = useShop()
  await refreshReplica(db)
  return readRevision(db)
}

/** Requests that arrive together share one read, which begins after the last of them. */
function currentRevision() {
  nextRevision ??= readRevisionSoon()
  return nextRevision
}

/** The stored page, if it is up to date. Otherwise the request is marked for `storePage`. */
export async function findCachedPage(event: H3Event): Promise<CachedPage | undefined> {
  // Read before rendering: if the shop changes meanwhile, the page is stored as already out of
  // date.
  const revision = await currentRevision()

  const encoding = preferredEncoding(event)
  const locale = localeOf(languageOf(event), formatCountryOf(event))
  const key = `${locale} ${themeOf(event)} ${encoding} ${event.path}`
  const page = cache.get(key)
  if (page?.revision === revision) return page

  event.context.cacheSlot = { key, revision, encoding }
  return undefined
}

/** Of the response's headers, only those named here are kept. */
function headersToStore(event: H3Event, encoding: Encoding, body: Buffer) {
  const policy = getResponseHeader(event, 'content-security-policy') ?? ''
  const headers: Record<string, string> = {
    ...commonHeaders(),
    'x-page-cache': 'hit',
    'content-length': String(body.length),
    'content-type': 'text/html;charset=utf-8',
    'content-security-policy': String(policy),
    vary: 'accept-encoding, accept-language, cookie',
  }

  if (encoding !== 'identity') headers['content-encoding'] = encoding
  return headers
}

/** Compresses and stores a rendered page, if its request was marked and it sets no cookie. */
export async function storePage(event: H3Event, html: string): Promise<CachedPage | undefined> {
  const slot = event.context.cacheSlot
  if (!slot || getResponseHeader(event, 'set-cookie')) return undefined

  const body = await encode(html, slot.encoding)
  const headers = headersToStore(event, slot.encoding, body)

  const page = { revision: slot.revision, headers, body }
  cache.set(slot.key, page)
  return page
}
