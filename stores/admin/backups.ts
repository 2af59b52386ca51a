import type { GetResponse } from '#shared/api'
import { defineResourceStore } from './resource'

export type BackupRow = GetResponse<'/api/admin/backups'>['items'][number]

export const useBackupsStore = defineResourceStore('backups', api => ({
  list: query => api('/api/admin/backups', { query }),
  actions: {
    create: () => api('/api/admin/backups', { method: 'POST' }),
    remove: (name: string) => api(`/api/admin/backups/${name}`, { method: 'DELETE' }),
  },
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useBackupsStore, import.meta.hot))
