import type { GetResponse } from '#shared/api'
import type { BulkInput, ProductFlagsInput, ProductInput } from '#shared/schemas/products'
import { defineResourceStore } from './resource'
import { saveRecord } from './saveRecord'

export type ProductRow = GetResponse<'/api/admin/products'>['items'][number]

export const useAdminProductsStore = defineResourceStore('adminProducts', api => ({
  list: query => api('/api/admin/products', { query }),
  actions: {
    save: (body: ProductInput, id?: number) => saveRecord(api, '/api/admin/products', { body, id }),
    remove: (id: number) => api(`/api/admin/products/${id}`, { method: 'DELETE' }),
    flag: (id: number, body: ProductFlagsInput) =>
      api(`/api/admin/products/${id}`, { method: 'PATCH', body }),
    changeMany: (body: BulkInput) => api('/api/admin/product-changes', { method: 'POST', body }),
    duplicate: (id: number) => api(`/api/admin/products/${id}/duplicate`, { method: 'POST' }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAdminProductsStore, import.meta.hot))
