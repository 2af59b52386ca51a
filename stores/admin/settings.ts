import type * as z from 'zod'
import type { discountInput, pageInput, shippingInput, taxInput } from '#shared/schemas/settings'
import { defineResourceStore } from './resource'

// Each path is written out, because `$fetch` finds a route's types from its literal path.

export const useDiscountsStore = defineResourceStore('discounts', api => ({
  list: query => api('/api/admin/discounts', { query }),
  actions: {
    save: (body: z.output<typeof discountInput>, id?: number) =>
      id
        ? api(`/api/admin/discounts/${id}`, { method: 'PUT', body })
        : api('/api/admin/discounts', { method: 'POST', body }),
    remove: (id: number) => api(`/api/admin/discounts/${id}`, { method: 'DELETE' }),
  },
}))

export const useShippingStore = defineResourceStore('shipping', api => ({
  list: query => api('/api/admin/shipping', { query }),
  actions: {
    save: (body: z.output<typeof shippingInput>, id?: number) =>
      id
        ? api(`/api/admin/shipping/${id}`, { method: 'PUT', body })
        : api('/api/admin/shipping', { method: 'POST', body }),
    remove: (id: number) => api(`/api/admin/shipping/${id}`, { method: 'DELETE' }),
  },
}))

export const useTaxesStore = defineResourceStore('taxes', api => ({
  list: query => api('/api/admin/taxes', { query }),
  actions: {
    save: (body: z.output<typeof taxInput>, id?: number) =>
      id
        ? api(`/api/admin/taxes/${id}`, { method: 'PUT', body })
        : api('/api/admin/taxes', { method: 'POST', body }),
    remove: (id: number) => api(`/api/admin/taxes/${id}`, { method: 'DELETE' }),
  },
}))

export const usePagesStore = defineResourceStore('pages', api => ({
  list: query => api('/api/admin/pages', { query }),
  actions: {
    save: (body: z.output<typeof pageInput>, id?: number) =>
      id
        ? api(`/api/admin/pages/${id}`, { method: 'PUT', body })
        : api('/api/admin/pages', { method: 'POST', body }),
    remove: (id: number) => api(`/api/admin/pages/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) {
  import.meta.hot.accept(acceptHMRUpdate(useDiscountsStore, import.meta.hot))
  import.meta.hot.accept(acceptHMRUpdate(useShippingStore, import.meta.hot))
  import.meta.hot.accept(acceptHMRUpdate(useTaxesStore, import.meta.hot))
  import.meta.hot.accept(acceptHMRUpdate(usePagesStore, import.meta.hot))
}
