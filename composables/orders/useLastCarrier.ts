import { useLocalStorage } from '@vueuse/core'

/** The carrier that this browser last shipped with. A packing table mostly has one. */
export function useLastCarrier(): Ref<string> {
  return useLocalStorage('pinecart:carrier', '', { initOnMounted: true, writeDefaults: false })
}
