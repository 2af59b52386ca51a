export const useOwnOrdersStore = defineStore(
  'ownOrders',
  () => {
    const { $api } = useNuxtApp()
    return usePagedList(query => $api('/api/me/orders', { query: { pageSize: 10, ...query } }))
  },
  { personal: true },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useOwnOrdersStore, import.meta.hot))
