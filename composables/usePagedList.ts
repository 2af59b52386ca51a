import { createRef } from '@vueuse/core'
import type { LocationQuery } from 'vue-router'
import type { List } from '#shared/api'

/** The state of a store that holds one page of a list. */
export function usePagedList<Item>(fetchPage: (query: LocationQuery) => Promise<List<Item>>) {
  const items = createRef<Item[], true>([], true)
  const total = ref(0)
  const pageSize = ref(24)
  let latest = 0

  async function load(query: LocationQuery) {
    const turn = ++latest
    const list = await fetchPage(query)
    // A slow answer to an older question must not replace a newer one.
    if (turn !== latest) return
    items.value = list.items
    total.value = list.total
    pageSize.value = list.pageSize
  }

  function $reset() {
    latest++
    items.value = []
    total.value = 0
  }

  return { items, total, pageSize, load, $reset }
}
