import type { GetResponse } from '#shared/api'
import type { TaxInput } from '#shared/schemas/taxes'
import { defineResourceStore } from './resource'
import { saveRecord } from './saveRecord'

export type TaxRow = GetResponse<'/api/admin/taxes'>['items'][number]

export const useTaxesStore = defineResourceStore('taxes', api => ({
  list: query => api('/api/admin/taxes', { query }),
  actions: {
    save: (body: TaxInput, id?: number) => saveRecord(api, '/api/admin/taxes', { body, id }),
    remove: (id: number) => api(`/api/admin/taxes/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useTaxesStore, import.meta.hot))
