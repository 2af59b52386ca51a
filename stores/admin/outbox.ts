import type { GetResponse } from '#shared/api'
import { defineResourceStore } from './resource'

export type MailRow = GetResponse<'/api/admin/mail'>['items'][number]

export const useOutboxStore = defineResourceStore('outbox', api => ({
  list: query => api('/api/admin/mail', { query }),
  actions: {
    retry: (id: number) => api(`/api/admin/mail/${id}/retry`, { method: 'POST' }),
    sendTest: (body: { email: string }) => api('/api/admin/mail', { method: 'POST', body }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useOutboxStore, import.meta.hot))
