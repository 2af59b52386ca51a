import type { PiniaPlugin } from 'pinia'

/** During SSR plain `$fetch` sends no cookies. This one carries those of the page's request. */
export type Api = ReturnType<typeof useRequestFetch>

declare module 'pinia' {
  interface PiniaCustomProperties {
    /** The request's own API client. An action cannot ask Nuxt for it after an `await`. */
    $api: Api
  }
}

/** Gives every store `this.$api`. An options store has no setup in which to ask for a client. */
export function apiPlugin(api: Api): PiniaPlugin {
  return () => ({ $api: markRaw(api) })
}
