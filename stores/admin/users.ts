import type * as z from 'zod'
import type { inviteInput, userInput } from '#shared/schemas/users'
import { defineResourceStore } from './resource'

export const useUsersStore = defineResourceStore('users', api => ({
  list: query => api('/api/admin/users', { query }),
  actions: {
    invite: (body: z.output<typeof inviteInput>) =>
      api('/api/admin/users', { method: 'POST', body }),
    update: (id: string, body: z.output<typeof userInput>) =>
      api(`/api/admin/users/${id}`, { method: 'PATCH', body }),
    resetLink: (id: string) => api(`/api/admin/users/${id}/link`, { method: 'POST' }),
    remove: (id: string) => api(`/api/admin/users/${id}`, { method: 'DELETE' }),
  },
}))

export const useActivityStore = defineResourceStore('activity', api => ({
  list: query => api('/api/admin/activity', { query }),
  actions: {},
}))

if (import.meta.hot) {
  import.meta.hot.accept(acceptHMRUpdate(useUsersStore, import.meta.hot))
  import.meta.hot.accept(acceptHMRUpdate(useActivityStore, import.meta.hot))
}
