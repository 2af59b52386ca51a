import type { SetupStoreDefinition } from 'pinia'
import type { LocationQuery } from 'vue-router'
import type { List } from '#shared/api'
import type { ShownError } from '#shared/api-error'
import type { Api } from './plugins/api'

interface ResourceRoutes<Row, Actions> {
  list: (query: LocationQuery) => Promise<List<Row>>
  actions: Actions
}

interface Resource<Row> {
  /** The page that was last loaded. */
  list: Ref<List<Row> | undefined>
  error: Ref<ShownError | undefined>
  pending: ComputedRef<boolean>
  load: (query: LocationQuery) => Promise<void>
  reload: () => Promise<void>
}

/**
 * A store that holds one page of a list, made from its routes. The row's type and each action's
 * signature are inferred.
 */
export function defineResourceStore<Id extends string, Row, Actions>(
  id: Id,
  defineRoutes: (api: Api, reload: () => Promise<void>) => ResourceRoutes<Row, Actions>,
): SetupStoreDefinition<Id, Resource<Row> & Actions> {
  function setup(): Resource<Row> & Actions {
    const routes = defineRoutes(useRequestFetch(), reload)
    const { run, clear, result: list, error, pending } = useApi(routes.list, { inline: true })
    const lastQuery = ref<LocationQuery>()

    async function load(query: LocationQuery): Promise<void> {
      lastQuery.value = query
      await run(query)
    }

    async function reload(): Promise<void> {
      if (lastQuery.value) await run(lastQuery.value)
    }

    // A setup store writes its own `$reset`. The `personal` option below calls it at sign-out.
    function $reset(): void {
      clear()
      lastQuery.value = undefined
    }

    return { list, error, pending, lastQuery, load, reload, $reset, ...routes.actions }
  }

  return defineStore(id, setup, { personal: true })
}
