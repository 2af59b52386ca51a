import { request as requestHttp, type IncomingMessage } from 'node:http'
import { request as requestHttps } from 'node:https'
import type { Config } from '#platform/config'
import { invalid } from '#platform/errors'
import { checkedLookup, isPublicIp, namesRefusedIp } from '#platform/public-ip'
import { SECOND } from '#platform/time'

const TIMEOUT = 15 * SECOND
const LOCAL_NAME = /(^|\.)localhost\.?$/

/** What can be told from the URL alone. Where a name leads is checked at each connection. */
export function assertMayCall(config: Config, url: URL): void {
  if (config.webhooksPrivate) return

  if (url.protocol !== 'https:') throw invalid('webhook_not_https', 'url')
  const isPrivate = LOCAL_NAME.test(url.hostname) || namesRefusedIp(url, isPublicIp)
  if (isPrivate) throw invalid('webhook_private', 'url')
}

/** Gives the answer's status. Redirects are not followed, and the answer's body is not read. */
export async function post(
  config: Config,
  url: URL,
  headers: Record<string, string>,
  body: string,
): Promise<number> {
  assertMayCall(config, url)

  const signal = AbortSignal.timeout(TIMEOUT)
  const lookup = config.webhooksPrivate ? undefined : checkedLookup(isPublicIp)
  const options = { method: 'POST', agent: false, headers, signal, lookup }
  const request = url.protocol === 'https:' ? requestHttps : requestHttp

  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request(url, options, resolve).on('error', reject).end(body)
    })
    response.destroy()
    return response.statusCode!
  } catch (error) {
    throw signal.aborted ? new Error(`No answer within ${TIMEOUT / SECOND} seconds`) : error
  }
}
