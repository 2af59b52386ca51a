import type { PiniaPlugin, StateTree } from 'pinia'

declare module 'pinia' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- must repeat Pinia's own type parameters
  interface DefineStoreOptionsBase<S extends StateTree, Store> {
    /** The store holds one person's data, and is reset when they sign out. */
    personal?: boolean
  }
}

/** Resets the stores that have the `personal` option, when their user is no longer signed in. */
export function personalPlugin(userId: () => string | undefined): PiniaPlugin {
  return ({ store, options }) => {
    if (!options.personal) return

    function onUserChanged(_newId?: string, previousId?: string): void {
      if (previousId) store.$reset()
    }
    watch(userId, onUserChanged, { flush: 'sync' })
  }
}
