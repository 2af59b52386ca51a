import type * as z from 'zod'
import type {
  adjustmentInput,
  categoryInput,
  productFlagsInput,
  ProductInput,
} from '#shared/schemas/products'
import { defineResourceStore } from './resource'

export const useAdminProductsStore = defineResourceStore('adminProducts', api => ({
  list: query => api('/api/admin/products', { query }),
  actions: {
    save: (body: ProductInput, id?: number) =>
      id
        ? api(`/api/admin/products/${id}`, { method: 'PUT', body })
        : api('/api/admin/products', { method: 'POST', body }),
    flag: (id: number, body: z.output<typeof productFlagsInput>) =>
      api(`/api/admin/products/${id}`, { method: 'PATCH', body }),
    duplicate: (id: number) => api(`/api/admin/products/${id}/duplicate`, { method: 'POST' }),
    remove: (id: number) => api(`/api/admin/products/${id}`, { method: 'DELETE' }),
  },
}))

export const useStockStore = defineResourceStore('stock', api => ({
  list: ({ product, ...query }) => api(`/api/admin/products/${Number(product)}/stock`, { query }),
  actions: {
    adjust: (body: z.output<typeof adjustmentInput>) =>
      api('/api/admin/stock', { method: 'POST', body }),
  },
}))

export const useCategoriesStore = defineResourceStore('categories', api => ({
  list: query => api('/api/admin/categories', { query }),
  actions: {
    find: async (q: string) =>
      (await api('/api/admin/categories', { query: { q } })).items.map(({ id, path }) => ({
        id,
        path,
      })),
    save: (body: z.output<typeof categoryInput>, id?: number) =>
      id
        ? api(`/api/admin/categories/${id}`, { method: 'PUT', body })
        : api('/api/admin/categories', { method: 'POST', body }),
    remove: (id: number) => api(`/api/admin/categories/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) {
  import.meta.hot.accept(acceptHMRUpdate(useAdminProductsStore, import.meta.hot))
  import.meta.hot.accept(acceptHMRUpdate(useStockStore, import.meta.hot))
  import.meta.hot.accept(acceptHMRUpdate(useCategoriesStore, import.meta.hot))
}
