import type { GetResponse } from '#shared/api'
import type { CustomerInput } from '#shared/schemas/customers'
import { defineResourceStore } from './resource'

export type CustomerRow = GetResponse<'/api/admin/customers'>['items'][number]

export const useCustomersStore = defineResourceStore('customers', api => ({
  list: query => api('/api/admin/customers', { query }),
  actions: {
    saveNote: (id: number, body: CustomerInput) =>
      api(`/api/admin/customers/${id}`, { method: 'PATCH', body }),
    erase: (id: number) => api(`/api/admin/customers/${id}`, { method: 'DELETE' }),
    async find(q: string) {
      const list = await api('/api/admin/customers', { query: { q } })
      return list.items
    },
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCustomersStore, import.meta.hot))
