import { useTimeoutFn } from '@vueuse/core'
import type { LocationQuery } from 'vue-router'
import type { ShownFailure } from '#shared/failure'

/** A store that holds one page of a list. */
export interface PagedSource {
  readonly total: number
  readonly pageSize: number
  /** Changes when rows were written, so that the page is loaded again. */
  readonly revision?: number
  load: (query: LocationQuery) => Promise<unknown>
}

export interface PageLoader {
  /** Resolves when the first page is in the store. */
  ready: Promise<void>
  pending: ComputedRef<boolean>
  error: ComputedRef<ShownFailure | undefined>
  reload: () => Promise<void>
}

// A bulk action is many writes in quick succession, and needs only one reload.
const RELOAD_DELAY_MS = 60

/** Keeps a store filled with the page that the URL asks for. `usePagination(store)` calls it. */
export function usePageLoader(store: PagedSource, pagination: Pagination): PageLoader {
  const nuxtApp = useNuxtApp()
  const { run, pending, error } = useApi(store.load, { inline: true })

  async function reload(): Promise<void> {
    const isLoaded = await run(pagination.query.value)
    if (isLoaded && !pending.value) await pagination.leaveEmptyPage()
  }

  async function loadFirstPage(): Promise<void> {
    const isFilledByServer = nuxtApp.isHydrating && nuxtApp.payload.serverRendered
    if (isFilledByServer) return

    await reload()
    // The error is not part of the store, so the browser could not hydrate it. It becomes the
    // page's own status.
    if (import.meta.server && error.value) {
      throw createError({ statusCode: error.value.status, message: error.value.message })
    }
  }

  const reloadSoon = useTimeoutFn(reload, RELOAD_DELAY_MS, { immediate: false })
  watch(
    () => store.revision,
    () => reloadSoon.start(),
  )
  watch(() => JSON.stringify(pagination.query.value), reload)

  return { ready: loadFirstPage(), pending, error, reload }
}
