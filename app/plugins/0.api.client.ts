import type { FetchContext } from 'ofetch'
import { newIdempotencyKey } from '#shared/idempotency'

declare module '#app' {
  interface RuntimeNuxtHooks {
    /** The server has answered a write. */
    'api:written': () => void
    /** The server has named the role that it sees. */
    'api:role': (role: string) => void
  }
}

const KEY_HEADER = 'Idempotency-Key'

function isWrite({ options }: FetchContext): boolean {
  return options.method !== undefined && options.method !== 'GET'
}

function routeOf({ options, request }: FetchContext): string {
  return `${options.method} ${request}`
}

/**
 * Gives every write of `$fetch` a key. After a failure, the next write to that URL gets the same
 * key, so that trying again after a lost answer does nothing twice.
 */
export default defineNuxtPlugin(nuxtApp => {
  const keysToRetry = new Map<string, string>()

  function addKey(context: FetchContext): void {
    const { headers } = context.options
    if (!isWrite(context) || headers.has(KEY_HEADER)) return

    headers.set(KEY_HEADER, keysToRetry.get(routeOf(context)) ?? newIdempotencyKey())
    keysToRetry.delete(routeOf(context))
  }

  function keepKey(context: FetchContext): void {
    const key = context.options.headers.get(KEY_HEADER)
    // 422 says that the key has been used, and the person now knows what for.
    const isUsedUp = context.response?.status === 422
    if (key && !isUsedUp) keysToRetry.set(routeOf(context), key)
  }

  function announce(context: FetchContext): void {
    const { headers } = context.response!
    const role = headers.get('x-role')
    if (role) nuxtApp.callHook('api:role', role)
    // A quote or a preview is also a POST, but lacks this header.
    if (headers.has('x-write')) nuxtApp.callHook('api:written')
  }

  // On another page, a write to the same URL is a new wish.
  useRouter().afterEach((to, from, failure) => {
    if (!failure && to.path !== from.path) keysToRetry.clear()
  })

  globalThis.$fetch = $fetch.create({
    onRequest: addKey,
    onRequestError: keepKey,
    onResponse: announce,
    onResponseError: keepKey,
  })
})
