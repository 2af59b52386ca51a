import type { GetResponse } from '#shared/api'

/** How many orders and todos are waiting. The sidebar, the banners and the order tabs show them. */
export const useCountsStore = defineStore('counts', () => {
  // During SSR plain `$fetch` sends no cookies. This one carries those of the page's request.
  const api = useRequestFetch()

  const current = ref<GetResponse<'/api/admin/counts'>>()

  async function load(): Promise<void> {
    current.value = await api('/api/admin/counts')
  }

  return { current, load }
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCountsStore, import.meta.hot))
