import type { LocationQuery } from 'vue-router'
import type { List } from '#shared/api'

/**
 * The store behind a back-office list. `routes` names the list's route and whatever changes its rows; the row
 * type and each action's signature are inferred from it. Any write through `api` makes the list load again.
 */
export function defineResourceStore<Id extends string, Row, Actions>(
  id: Id,
  routes: (api: typeof $fetch) => {
    list: (query: LocationQuery) => Promise<List<Row>>
    actions: Actions
  },
) {
  return defineStore(
    id,
    () => {
      const revision = ref(0)
      const { list, actions } = routes(
        useNuxtApp().$api.create({
          onResponse({ options }) {
            if (options.method && options.method !== 'GET') revision.value++
          },
        }),
      )
      return { ...usePagedList(list), revision, ...actions }
    },
    { personal: true },
  )
}
