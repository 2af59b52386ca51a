import type { GetResponse } from '#shared/api'
import type { AdjustmentInput } from '#shared/schemas/products'
import { defineResourceStore } from './resource'

export type StockMoveRow = GetResponse<'/api/admin/products/:id/stock'>['items'][number]

export const useStockStore = defineResourceStore('stock', api => ({
  list: ({ product, ...query }) => api(`/api/admin/products/${Number(product)}/stock`, { query }),
  actions: {
    adjust: (body: AdjustmentInput) => api('/api/admin/stock', { method: 'POST', body }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useStockStore, import.meta.hot))
