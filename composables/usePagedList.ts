import { createRef } from '@vueuse/core'
import type { LocationQuery } from 'vue-router'
import type { List } from '#shared/api'
import { DEFAULT_PAGE_SIZE } from '#shared/limits'

export interface PagedList<Item> {
  items: Ref<Item[]>
  total: Ref<number>
  pageSize: Ref<number>
  load: (query: LocationQuery) => Promise<void>
  $reset: () => void
}

/** The state of a store that holds one page of a list. */
export function usePagedList<Item>(
  fetchPage: (query: LocationQuery) => Promise<List<Item>>,
): PagedList<Item> {
  const request = useLatestRequest()

  const items = createRef<Item[], true>([], true)
  const total = ref(0)
  const pageSize = ref(DEFAULT_PAGE_SIZE)

  async function load(query: LocationQuery): Promise<void> {
    const isLatest = request.start()
    const list = await fetchPage(query)
    if (!isLatest()) return

    items.value = list.items
    total.value = list.total
    pageSize.value = list.pageSize
  }

  function $reset(): void {
    request.cancel()
    items.value = []
    total.value = 0
  }

  return { items, total, pageSize, load, $reset }
}
