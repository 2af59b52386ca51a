import type { ListItem } from '#shared/api'
import type { CategoryInput } from '#shared/schemas/products'
import { defineResourceStore } from './resource'

export type CategoryRow = ListItem<'/api/admin/categories'>

/** The categories, for their list, their editor and every picker of one. */
export const useCategoriesStore = defineResourceStore('categories', (api, reload) => ({
  list: query => api('/api/admin/categories', { query }),

  actions: {
    create(body: CategoryInput) {
      return api('/api/admin/categories', { method: 'POST', body }).finally(reload)
    },
    update(id: number, body: CategoryInput) {
      return api(`/api/admin/categories/${id}`, { method: 'PUT', body }).finally(reload)
    },
    remove(id: number) {
      return api(`/api/admin/categories/${id}`, { method: 'DELETE' }).finally(reload)
    },
    async find(q: string) {
      const list = await api('/api/admin/categories', { query: { q } })
      return list.items.map(({ id, path }) => ({ id, path }))
    },
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCategoriesStore, import.meta.hot))
