import type { PiniaPlugin, StateTree } from 'pinia'
import type { UnwrapRef } from 'vue'

declare module 'pinia' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- must repeat Pinia's own type parameters
  interface DefineStoreOptionsBase<S extends StateTree, Store> {
    /** Keeps the store in localStorage. Given whatever is found there, it returns the state to trust. */
    persist?: (saved: unknown) => Partial<UnwrapRef<S>>
  }
}

/** Storage may be forbidden, full or corrupt. None of that is worth troubling a shopper with. */
function attempt(use: () => unknown) {
  try {
    return use()
  } catch {
    return undefined
  }
}

export const persistPlugin: PiniaPlugin = ({ store, options }) => {
  if (!options.persist) return
  const key = `pinecart:${store.$id}`
  store.$patch(options.persist(attempt(() => JSON.parse(localStorage.getItem(key) ?? 'null'))))
  store.$subscribe((_, state) => attempt(() => localStorage.setItem(key, JSON.stringify(state))), {
    flush: 'sync',
  })
}
