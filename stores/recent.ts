import { skipHydrate } from 'pinia'

const MAX_RECENT = 5

function isId(value: unknown): boolean {
  return Number.isSafeInteger(value) && Number(value) > 0
}

/** Anything may be in localStorage, so only what looks like a list of ids is taken. */
function restore(saved: unknown): { ids: number[] } {
  const hasIds = typeof saved === 'object' && saved !== null && 'ids' in saved
  if (!hasIds || !Array.isArray(saved.ids)) return { ids: [] }
  return { ids: saved.ids.filter(isId).slice(0, MAX_RECENT) }
}

/** The products last looked at in this browser. Only their ids: prices are fetched afresh. */
export const useRecentStore = defineStore(
  'recent',
  () => {
    // The server cannot know them, so its empty list is neither sent nor hydrated.
    const ids = skipHydrate(ref<number[]>([]))

    function add(id: number): void {
      const others = ids.value.filter(other => other !== id)
      ids.value = [id, ...others].slice(0, MAX_RECENT)
    }

    function $reset(): void {
      ids.value = []
    }

    return { ids, add, $reset }
  },
  { persist: restore, personal: true },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useRecentStore, import.meta.hot))
