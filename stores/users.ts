import type { ListItem } from '#shared/api'
import type { InviteInput, UserInput } from '#shared/schemas/users'
import { defineResourceStore } from './resource'

export type UserRow = ListItem<'/api/admin/users'>

/** One page of the shop's users, and what an admin can do with them. */
export const useUsersStore = defineResourceStore('users', (api, reload) => ({
  list: query => api('/api/admin/users', { query }),

  // They reload after a refusal too, which often means that someone else has changed the row.
  actions: {
    invite(body: InviteInput) {
      return api('/api/admin/users', { method: 'POST', body }).finally(reload)
    },
    update(id: string, body: UserInput) {
      return api(`/api/admin/users/${id}`, { method: 'PATCH', body }).finally(reload)
    },
    remove(id: string) {
      return api(`/api/admin/users/${id}`, { method: 'DELETE' }).finally(reload)
    },
    resetTwoFactor(id: string) {
      return api(`/api/admin/users/${id}/two-factor`, { method: 'DELETE' }).finally(reload)
    },
    resetLink(id: string) {
      return api(`/api/admin/users/${id}/link`, { method: 'POST' })
    },
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useUsersStore, import.meta.hot))
