import type { PiniaPlugin } from 'pinia'

declare module 'pinia' {
  interface PiniaCustomProperties {
    /** The request's own API client. An action cannot ask Nuxt for it after an `await`. */
    $api: typeof $fetch
  }
}

export const apiPlugin =
  ($api: typeof $fetch): PiniaPlugin =>
  () => ({ $api: markRaw($api) })
