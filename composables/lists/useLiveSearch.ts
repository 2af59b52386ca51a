interface LiveSearch<Found> {
  /** For the input's `v-model`. */
  term: WritableComputedRef<string>
  /** What was found for the text in the box. Never the answer to an earlier text. */
  found: ComputedRef<Found | undefined>
  pending: ComputedRef<boolean>
  /** Searches without waiting for a pause in the typing, as for Enter. */
  searchNow: () => Promise<void>
}

/**
 * A search box that finds things while someone types.
 *
 * @example
 * const { term, found } = useLiveSearch(q => $fetch('/api/admin/variants', { query: { q } }))
 */
export function useLiveSearch<Found>(
  search: (text: string) => Promise<Found> | Found,
): LiveSearch<Found> {
  const { run, result, pending } = useApi(async (text: string) => {
    const value = await search(text)
    return { text, value }
  })
  const { model: term, submit } = useSearchInput(() => '', startSearch)

  let lastSearch: Promise<unknown> | undefined

  function startSearch(text: string): void {
    lastSearch = run(text)
  }

  async function searchNow(): Promise<void> {
    submit()
    await lastSearch
  }

  const found = computed(() => {
    const isCurrent = result.value?.text === term.value.trim()
    return isCurrent ? result.value?.value : undefined
  })

  return { term, found, pending, searchNow }
}
