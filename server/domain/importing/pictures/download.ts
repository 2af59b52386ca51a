import { get as getHttp, type IncomingMessage } from 'node:http'
import { get as getHttps } from 'node:https'
import { LIMITS } from '#shared/limits'
import { invalid } from '#platform/errors'
import { checkedLookup, isPublicIp, namesRefusedIp } from '#platform/public-ip'
import { SECOND } from '#platform/time'
import { tooLarge } from '../too-large'

export interface DownloadRules {
  allowsIp: (ip: string) => boolean
  /** In milliseconds, for the whole download with its redirects. */
  timeout: number
}

const PUBLIC_INTERNET_ONLY: DownloadRules = { allowsIp: isPublicIp, timeout: 30 * SECOND }
const MAX_REDIRECTS = 4
const PROTOCOLS = ['http:', 'https:']
const HEADERS = { 'user-agent': 'Pinecart', accept: 'image/*' }

function assertAllowed(url: URL, { allowsIp }: DownloadRules): void {
  const isAllowed = PROTOCOLS.includes(url.protocol) && !namesRefusedIp(url, allowsIp)
  if (!isAllowed) throw invalid('address_private')
}

function request(url: URL, rules: DownloadRules, signal: AbortSignal): Promise<IncomingMessage> {
  assertAllowed(url, rules)

  const get = url.protocol === 'https:' ? getHttps : getHttp
  const options = { signal, agent: false, lookup: checkedLookup(rules.allowsIp), headers: HEADERS }
  return new Promise((resolve, reject) => {
    get(url, options, resolve).on('error', reject)
  })
}

async function readBody(response: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response) {
    size += chunk.length
    if (size > LIMITS.imageBytes) throw tooLarge(LIMITS.imageBytes)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Where an answer other than 200 redirects to. It throws for any that is no redirect. */
function redirectTarget(response: IncomingMessage): string {
  const status = response.statusCode ?? 0
  const isTemporary = status >= 500 || status === 429
  if (isTemporary) throw new Error(`HTTP ${status}`)

  const { location } = response.headers
  if (status >= 400 || !location) throw invalid('download_refused', undefined, { status })
  return location
}

/** Fetches a linked picture. A `ShopError` is final; after any other error, a retry may work. */
export async function download(source: string, rules = PUBLIC_INTERNET_ONLY): Promise<Buffer> {
  const signal = AbortSignal.timeout(rules.timeout)
  let url = new URL(source)

  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await request(url, rules, signal)
    if (response.statusCode === 200) return readBody(response)

    response.destroy()
    url = new URL(redirectTarget(response), url)
  }
  throw invalid('redirects')
}
