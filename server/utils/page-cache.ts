import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import type { H3Event } from 'h3'
import { LRUCache } from 'lru-cache'
import { readRevision } from '#domain/settings/settings'

declare module 'h3' {
  interface H3EventContext {
    /** Set on a request whose page may be stored once it is rendered. */
    cacheSlot?: { key: string; revision: number; encoding: Encoding }
  }
}

const CATALOG_PAGE = /^\/(?:products(?:\/[^/?]+)?|pages\/[^/?]+)?(?:\?|$)/

const ENCODERS = {
  br: (html: string) =>
    promisify(brotliCompress)(html, {
      params: {
        [constants.BROTLI_PARAM_QUALITY]: 4,
        [constants.BROTLI_PARAM_SIZE_HINT]: html.length,
      },
    }),
  gzip: (html: string) => promisify(gzip)(html),
  identity: async (html: string) => Buffer.from(html),
}
type Encoding = keyof typeof ENCODERS

interface Page {
  revision: number
  body: Buffer
  headers: Record<string, string>
}

// A small buffer is a slice of a larger one, which it keeps alive: that is what counts.
const pages = new LRUCache<string, Page>({
  maxSize: 24 * 1024 * 1024,
  sizeCalculation: ({ body }, key) => body.buffer.byteLength + 2 * key.length + 1000,
})

function encodingFor(event: H3Event): Encoding {
  const accepted = getHeader(event, 'accept-encoding')
    ?.split(',')
    .filter(entry => !/q=0(?:\.0*)?\s*$/.test(entry))
    .map(entry => entry.split(';')[0]!.trim())
  return (['br', 'gzip'] as const).find(encoding => accepted?.includes(encoding)) ?? 'identity'
}

/** The stored page for a visitor with no sign-in and no cart. Only such a visitor's page is ever stored. */
export function cachedPage(event: H3Event) {
  const { config, db } = useShop()
  if (
    !config.pageCache ||
    event.method !== 'GET' ||
    !CATALOG_PAGE.test(event.path) ||
    hasSessionCookie(event) ||
    getCookie(event, CART_COOKIE)
  )
    return undefined
  const encoding = encodingFor(event)
  // Read before rendering: if the shop changes meanwhile, the page is stored as already out of date.
  const slot = {
    encoding,
    key: `${languageOf(event)} ${themeOf(event)} ${encoding} ${event.path}`,
    revision: readRevision(db),
  }
  const page = pages.get(slot.key)
  if (page?.revision === slot.revision) return page
  event.context.cacheSlot = slot
  return undefined
}

/** Compresses and stores a rendered page. Of the response's headers, only those named here are kept. */
export async function storePage(event: H3Event, html: string) {
  const slot = event.context.cacheSlot
  if (!slot || getResponseHeader(event, 'set-cookie')) return undefined
  const headers = {
    'content-type': 'text/html;charset=utf-8',
    'content-security-policy': String(getResponseHeader(event, 'content-security-policy') ?? ''),
    vary: 'accept-encoding, accept-language, cookie',
    ...(slot.encoding !== 'identity' && { 'content-encoding': slot.encoding }),
  }
  const page = { revision: slot.revision, headers, body: await ENCODERS[slot.encoding](html) }
  pages.set(slot.key, page)
  return page
}
