import type { GetResponse } from '#shared/api'
import type { SaleInput } from '#shared/schemas/discounts'
import { defineResourceStore } from './resource'
import { saveRecord } from './saveRecord'

export type SaleRow = GetResponse<'/api/admin/sales'>['items'][number]

export const useSalesStore = defineResourceStore('sales', api => ({
  list: query => api('/api/admin/sales', { query }),
  actions: {
    save: (body: SaleInput, id?: number) => saveRecord(api, '/api/admin/sales', { body, id }),
    remove: (id: number) => api(`/api/admin/sales/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useSalesStore, import.meta.hot))
