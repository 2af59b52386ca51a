import type { GetResponse } from '#shared/api'
import type { DeskOrderInput, LinesInput } from '#shared/schemas/desk'
import type { ContactInput, RefundInput } from '#shared/schemas/orders'
import type { ShipInput, ShipManyInput, TrackingInput } from '#shared/schemas/shipments'
import { defineResourceStore } from './resource'

export type OrderRow = GetResponse<'/api/admin/orders'>['items'][number]

export const useOrdersStore = defineResourceStore('orders', api => ({
  list: query => api('/api/admin/orders', { query }),
  actions: {
    pay: (id: number, expectedTotal: number) =>
      api(`/api/admin/orders/${id}/pay`, { method: 'POST', body: { expectedTotal } }),
    undoPayment: (id: number) => api(`/api/admin/orders/${id}/pay`, { method: 'DELETE' }),
    ship: (id: number, tracking = '', rest: Partial<ShipInput> = {}) =>
      api(`/api/admin/orders/${id}/ship`, { method: 'POST', body: { ...rest, tracking } }),
    shipMany: (body: ShipManyInput) => api('/api/admin/shipments', { method: 'POST', body }),
    correctTracking: (shipmentId: number, body: TrackingInput) =>
      api(`/api/admin/shipments/${shipmentId}`, { method: 'PATCH', body }),
    undoShipment: (shipmentId: number) =>
      api(`/api/admin/shipments/${shipmentId}`, { method: 'DELETE' }),
    cancel: (id: number, restock = true, returned = false) =>
      api(`/api/admin/orders/${id}/cancel`, { method: 'POST', body: { restock, returned } }),
    keepWaiting: (id: number) => api(`/api/admin/orders/${id}/deadline`, { method: 'DELETE' }),
    changeContact: (id: number, body: ContactInput) =>
      api(`/api/admin/orders/${id}`, { method: 'PATCH', body }),
    changeLines: (id: number, body: LinesInput) =>
      api(`/api/admin/orders/${id}/lines`, { method: 'PUT', body }),
    create: (body: DeskOrderInput) => api('/api/admin/orders', { method: 'POST', body }),
    refund: (id: number, body: RefundInput) =>
      api(`/api/admin/orders/${id}/refund`, { method: 'POST', body }),
    note: (id: number, note: string) =>
      api(`/api/admin/orders/${id}/notes`, { method: 'POST', body: { note } }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useOrdersStore, import.meta.hot))
