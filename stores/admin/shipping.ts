import type { GetResponse } from '#shared/api'
import type { ShippingInput } from '#shared/schemas/shipping'
import { defineResourceStore } from './resource'
import { saveRecord } from './saveRecord'

export type ShippingRow = GetResponse<'/api/admin/shipping'>['items'][number]

export const useShippingStore = defineResourceStore('shipping', api => ({
  list: query => api('/api/admin/shipping', { query }),
  actions: {
    save: (body: ShippingInput, id?: number) =>
      saveRecord(api, '/api/admin/shipping', { body, id }),
    remove: (id: number) => api(`/api/admin/shipping/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useShippingStore, import.meta.hot))
