import type { GetResponse } from '#shared/api'
import type { CategoryInput } from '#shared/schemas/products'
import { defineResourceStore } from './resource'
import { saveRecord } from './saveRecord'

export type CategoryRow = GetResponse<'/api/admin/categories'>['items'][number]

export const useCategoriesStore = defineResourceStore('categories', api => ({
  list: query => api('/api/admin/categories', { query }),
  actions: {
    save: (body: CategoryInput, id?: number) =>
      saveRecord(api, '/api/admin/categories', { body, id }),
    remove: (id: number) => api(`/api/admin/categories/${id}`, { method: 'DELETE' }),
    async find(q: string) {
      const list = await api('/api/admin/categories', { query: { q } })
      return list.items.map(({ id, path }) => ({ id, path }))
    },
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCategoriesStore, import.meta.hot))
