import type { PiniaPlugin, StateTree } from 'pinia'

declare module 'pinia' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- must repeat Pinia's own type parameters
  interface DefineStoreOptionsBase<S extends StateTree, Store> {
    /** The store holds one person's data, and is reset when they sign out. */
    personal?: boolean
  }
}

export const personalPlugin =
  (userId: () => string | undefined): PiniaPlugin =>
  ({ store, options }) => {
    if (options.personal) watch(userId, (_, before) => before && store.$reset(), { flush: 'sync' })
  }
