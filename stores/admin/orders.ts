import type * as z from 'zod'
import type { RefundInput } from '#shared/schemas/orders'
import type { teamTodoChange } from '#shared/schemas/todos'
import { defineResourceStore } from './resource'

export const useOrdersStore = defineResourceStore('orders', api => ({
  list: query => api('/api/admin/orders', { query }),
  actions: {
    pay: (id: number) => api(`/api/admin/orders/${id}/pay`, { method: 'POST' }),
    ship: (id: number, tracking = '') =>
      api(`/api/admin/orders/${id}/ship`, { method: 'POST', body: { tracking } }),
    cancel: (id: number, restock = true) =>
      api(`/api/admin/orders/${id}/cancel`, { method: 'POST', body: { restock } }),
    refund: (id: number, body: RefundInput) =>
      api(`/api/admin/orders/${id}/refund`, { method: 'POST', body }),
    note: (id: number, note: string) =>
      api(`/api/admin/orders/${id}/notes`, { method: 'POST', body: { note } }),
  },
}))

export const useTeamTodosStore = defineResourceStore('teamTodos', api => ({
  list: query => api('/api/admin/todos', { query }),
  actions: {
    save: (body: z.output<typeof teamTodoChange>, id?: number) =>
      id
        ? api(`/api/admin/todos/${id}`, { method: 'PATCH', body })
        : api('/api/admin/todos', { method: 'POST', body }),
    remove: (id: number) => api(`/api/admin/todos/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) {
  import.meta.hot.accept(acceptHMRUpdate(useOrdersStore, import.meta.hot))
  import.meta.hot.accept(acceptHMRUpdate(useTeamTodosStore, import.meta.hot))
}
