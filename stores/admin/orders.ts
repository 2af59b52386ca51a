import type { GetResponse } from '#shared/api'
import type { RefundInput } from '#shared/schemas/orders'
import { defineResourceStore } from './resource'

export type OrderRow = GetResponse<'/api/admin/orders'>['items'][number]

export const useOrdersStore = defineResourceStore('orders', api => ({
  list: query => api('/api/admin/orders', { query }),
  actions: {
    pay: (id: number) => api(`/api/admin/orders/${id}/pay`, { method: 'POST' }),
    ship: (id: number, tracking = '') =>
      api(`/api/admin/orders/${id}/ship`, { method: 'POST', body: { tracking } }),
    cancel: (id: number, restock = true) =>
      api(`/api/admin/orders/${id}/cancel`, { method: 'POST', body: { restock } }),
    refund: (id: number, body: RefundInput) =>
      api(`/api/admin/orders/${id}/refund`, { method: 'POST', body }),
    note: (id: number, note: string) =>
      api(`/api/admin/orders/${id}/notes`, { method: 'POST', body: { note } }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useOrdersStore, import.meta.hot))
