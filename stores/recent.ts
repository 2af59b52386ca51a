import { skipHydrate } from 'pinia'

const KEPT = 5

function restore(saved: unknown) {
  const ids =
    typeof saved === 'object' && saved && 'ids' in saved && Array.isArray(saved.ids)
      ? saved.ids
      : []
  return {
    ids: ids.filter((id): id is number => Number.isSafeInteger(id) && id > 0).slice(0, KEPT),
  }
}

/** The products last looked at in this browser. Only their ids: names and prices are fetched afresh. */
export const useRecentStore = defineStore(
  'recent',
  () => {
    // The server cannot know them, so its empty list is neither sent nor hydrated.
    const ids = skipHydrate(ref<number[]>([]))

    function add(id: number) {
      ids.value = [id, ...ids.value.filter(other => other !== id)].slice(0, KEPT)
    }

    function $reset() {
      ids.value = []
    }

    return { ids, add, $reset }
  },
  { persist: restore, personal: true },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useRecentStore, import.meta.hot))
