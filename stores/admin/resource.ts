import type { SetupStoreDefinition } from 'pinia'
import type { LocationQuery } from 'vue-router'
import type { List } from '#shared/api'
import { LIMITS } from '#shared/limits'

interface ResourceRoutes<Row, Actions> {
  list: (query: LocationQuery) => Promise<List<Row>>
  actions: Actions
}

type ResourceStore<Row, Actions> = PagedList<Row> & {
  revision: Ref<number>
  readMany: (query: LocationQuery) => Promise<Row[]>
} & Actions

/**
 * A store for a back-office list, made from its routes. The row's type and each action's
 * signature are inferred. `users.ts` is the same store written out by hand.
 */
export function defineResourceStore<Id extends string, Row, Actions>(
  id: Id,
  defineRoutes: (api: typeof $fetch) => ResourceRoutes<Row, Actions>,
): SetupStoreDefinition<Id, ResourceStore<Row, Actions>> {
  function setup(): ResourceStore<Row, Actions> {
    /** Counts writes, so that whatever shows the rows can load them again. */
    const revision = ref(0)

    const api = useNuxtApp().$api.create({
      onResponse({ options }) {
        const isWrite = options.method !== undefined && options.method !== 'GET'
        if (isWrite) revision.value += 1
      },
    })

    const { list, actions } = defineRoutes(api)

    /** The first rows of a query, as many as can be selected. The store's own page stays. */
    async function readMany(query: LocationQuery): Promise<Row[]> {
      const rows: Row[] = []
      for (let page = 1; rows.length < LIMITS.selection; page++) {
        const { items } = await list({
          ...query,
          page: String(page),
          pageSize: String(LIMITS.pageSize),
        })
        rows.push(...items)
        if (items.length < LIMITS.pageSize) break
      }
      return rows
    }

    return { ...usePagedList(list), revision, readMany, ...actions }
  }

  return defineStore(id, setup, { personal: true })
}
