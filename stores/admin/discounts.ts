import type { GetResponse } from '#shared/api'
import type { DiscountInput } from '#shared/schemas/discounts'
import { defineResourceStore } from './resource'
import { saveRecord } from './saveRecord'

export type DiscountRow = GetResponse<'/api/admin/discounts'>['items'][number]

export const useDiscountsStore = defineResourceStore('discounts', api => ({
  list: query => api('/api/admin/discounts', { query }),
  actions: {
    save: (body: DiscountInput, id?: number) =>
      saveRecord(api, '/api/admin/discounts', { body, id }),
    remove: (id: number) => api(`/api/admin/discounts/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useDiscountsStore, import.meta.hot))
