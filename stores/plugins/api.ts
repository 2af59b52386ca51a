import type { PiniaPlugin } from 'pinia'

declare module 'pinia' {
  interface PiniaCustomProperties {
    /** The request's own API client. An action cannot ask Nuxt for it after an `await`. */
    $api: typeof $fetch
  }
}

/** Gives every store `this.$api`. An options store has no setup in which to ask for a client. */
export function apiPlugin(api: typeof $fetch): PiniaPlugin {
  return () => ({ $api: markRaw(api) })
}
