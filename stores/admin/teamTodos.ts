import type { GetResponse } from '#shared/api'
import type { TeamTodoChange } from '#shared/schemas/todos'
import { defineResourceStore } from './resource'
import { saveRecord } from './saveRecord'

export type TeamTodoRow = GetResponse<'/api/admin/todos'>['items'][number]

export const useTeamTodosStore = defineResourceStore('teamTodos', api => ({
  list: query => api('/api/admin/todos', { query }),
  actions: {
    save: (body: TeamTodoChange, id?: number) =>
      saveRecord(api, '/api/admin/todos', { body, id, updateMethod: 'PATCH' }),
    remove: (id: number) => api(`/api/admin/todos/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useTeamTodosStore, import.meta.hot))
