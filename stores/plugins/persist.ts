import type { PiniaPluginContext, StateTree } from 'pinia'
import type { UnwrapRef } from 'vue'

declare module 'pinia' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- must repeat Pinia's own type parameters
  interface DefineStoreOptionsBase<S extends StateTree, Store> {
    /** Keeps the store in localStorage. Given whatever is there, it returns the state to trust. */
    persist?: (saved: unknown) => Partial<UnwrapRef<S>>
  }
}

/** Restores and saves the stores that have the `persist` option. */
export function persistPlugin({ store, options }: PiniaPluginContext): void {
  if (!options.persist) return
  const key = `pinecart:${store.$id}`

  const restored = options.persist(readStorage('localStorage', key))
  store.$patch(restored)

  function save(_mutation: unknown, state: StateTree): void {
    writeStorage('localStorage', key, state)
  }
  store.$subscribe(save, { flush: 'sync' })
}
