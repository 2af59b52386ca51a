import type { GetResponse } from '#shared/api'
import { defineResourceStore } from './resource'

export type ActivityRow = GetResponse<'/api/admin/activity'>['items'][number]

export const useActivityStore = defineResourceStore('activity', api => ({
  list: query => api('/api/admin/activity', { query }),
  actions: {},
}))

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useActivityStore, import.meta.hot))
