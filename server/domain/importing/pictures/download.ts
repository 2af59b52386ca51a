import { lookup } from 'node:dns'
import { get as getHttp, type IncomingMessage } from 'node:http'
import { get as getHttps } from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import { LIMITS } from '#shared/limits'
import { invalid, ShopError } from '#platform/errors'
import { SECOND } from '#platform/time'
import { isPublicAddress } from './public-ip'

const REDIRECTS = 4

export interface Rules {
  allows: (address: string) => boolean
  timeout: number
}

const PUBLIC: Rules = { allows: isPublicAddress, timeout: 30 * SECOND }

/** Checks the very addresses that the connection then uses, so a name cannot resolve one way for the check and another after. */
const checkedLookup =
  ({ allows }: Rules): LookupFunction =>
  (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, addresses) => {
      if (error || !addresses.every(({ address }) => allows(address)))
        return done(error ?? invalid('address_private'), [])
      return options.all
        ? done(null, addresses)
        : done(null, addresses[0]!.address, addresses[0]!.family)
    })

function request(url: URL, rules: Rules, signal: AbortSignal) {
  // An address that is given as such is never looked up.
  const host = url.hostname.replace(/^\[|\]$/g, '')
  if (!['http:', 'https:'].includes(url.protocol) || (isIP(host) && !rules.allows(host)))
    throw invalid('address_private')
  return new Promise<IncomingMessage>((resolve, reject) => {
    const options = {
      signal,
      agent: false,
      lookup: checkedLookup(rules),
      headers: { 'user-agent': 'Pinecart', accept: 'image/*' },
    }
    ;(url.protocol === 'https:' ? getHttps : getHttp)(url, options, resolve).on('error', reject)
  })
}

async function readAll(response: AsyncIterable<Buffer>) {
  const chunks = []
  let size = 0
  for await (const chunk of response) {
    if ((size += chunk.length) > LIMITS.imageBytes)
      throw new ShopError('tooLarge', 'too_large', { megabytes: LIMITS.imageBytes / 1024 / 1024 })
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Fetches a linked picture. A `ShopError` is final; any other error may pass. */
export async function download(source: string, rules = PUBLIC) {
  const signal = AbortSignal.timeout(rules.timeout)
  let url = new URL(source)
  for (let hops = 0; hops <= REDIRECTS; hops++) {
    const response = await request(url, rules, signal)
    const {
      statusCode: status = 0,
      headers: { location },
    } = response
    if (status === 200) return readAll(response)
    response.destroy()
    if (status >= 500 || status === 429) throw new Error(`HTTP ${status}`)
    if (status >= 400 || !location) throw invalid('download_refused', undefined, { status })
    url = new URL(location, url)
  }
  throw invalid('redirects')
}
