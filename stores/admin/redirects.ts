import type { GetResponse } from '#shared/api'
import type { RedirectInput } from '#shared/schemas/redirects'
import { defineResourceStore } from './resource'
import { saveRecord } from './saveRecord'

export type RedirectRow = GetResponse<'/api/admin/redirects'>['items'][number]

export const useRedirectsStore = defineResourceStore('redirects', api => ({
  list: query => api('/api/admin/redirects', { query }),
  actions: {
    save: (body: RedirectInput, id?: number) =>
      saveRecord(api, '/api/admin/redirects', { body, id }),
    remove: (id: number) => api(`/api/admin/redirects/${id}`, { method: 'DELETE' }),
    dismissMissing: (id: number) => api(`/api/admin/missing-addresses/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useRedirectsStore, import.meta.hot))
