import type { GetResponse } from '#shared/api'
import type { PageInput } from '#shared/schemas/settings'
import { defineResourceStore } from './resource'
import { saveRecord } from './saveRecord'

export type PageRow = GetResponse<'/api/admin/pages'>['items'][number]

export const usePagesStore = defineResourceStore('pages', api => ({
  list: query => api('/api/admin/pages', { query }),
  actions: {
    save: (body: PageInput, id?: number) => saveRecord(api, '/api/admin/pages', { body, id }),
    remove: (id: number) => api(`/api/admin/pages/${id}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(usePagesStore, import.meta.hot))
