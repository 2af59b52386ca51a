import { useTimeoutFn } from '@vueuse/core'
import { stringifyQuery, type LocationQuery } from 'vue-router'

export interface PagedSource {
  readonly total: number
  readonly pageSize: number
  /** Changes when rows were written, so that the page is loaded again. */
  readonly revision?: number
  load: (query: LocationQuery) => Promise<unknown>
}

type Changes = Record<string, string | number | null | undefined>

/** A list whose search, filters, sort and page live in the URL. Await `ready` in the page's setup. */
export function usePagination(source: PagedSource, fixed: LocationQuery = {}) {
  const nuxt = useNuxtApp()
  const route = useRoute()
  const { run, pending, error } = useApi(
    () => source.load({ ...route.query, ...fixed, page: String(page.value) }),
    { inline: true },
  )

  const param = (name: string) => [route.query[name]].flat()[0] ?? ''
  const page = computed(() => Math.max(1, Number.parseInt(param('page')) || 1))
  const pageSize = computed(() => source.pageSize)
  const total = computed(() => source.total)
  const totalPages = computed(() => Math.max(1, Math.ceil(total.value / pageSize.value)))

  /** The current URL with some parameters changed. Any change but a page turn starts again from page 1. */
  function linkWith(changes: Changes) {
    const query = Object.entries({ ...route.query, page: null, ...changes }).filter(
      ([, value]) => (value ?? '') !== '',
    )
    return route.path + (query.length ? `?${stringifyQuery(Object.fromEntries(query))}` : '')
  }
  const linkTo = (number: number) =>
    linkWith({ page: number > 1 ? Math.min(number, totalPages.value) : null })
  const filter = (changes: Changes, replace = false) => navigateTo(linkWith(changes), { replace })
  const goTo = (number: number) => navigateTo(linkTo(number))

  async function reload() {
    // A delete or an old link can leave the page past the end of the list.
    if ((await run()) && !pending.value && page.value > totalPages.value)
      await nuxt.runWithContext(() => navigateTo(linkTo(totalPages.value), { replace: true }))
  }

  async function firstLoad() {
    await reload()
    // The error is not part of the store, so the browser could not hydrate it. It becomes the page's own status.
    if (import.meta.server && error.value)
      throw createError({ statusCode: error.value.status, message: error.value.message })
  }

  watch(() => JSON.stringify(route.query), reload)
  // A bulk action is many writes in quick succession, and needs one reload.
  const afterWrites = useTimeoutFn(reload, 60, { immediate: false })
  watch(
    () => source.revision,
    () => afterWrites.start(),
  )

  return {
    // The server has already filled the store for the page that is hydrating.
    ready:
      import.meta.client && nuxt.isHydrating && nuxt.payload.serverRendered
        ? Promise.resolve()
        : firstLoad(),
    ...{
      page,
      pageSize,
      total,
      totalPages,
      pending,
      error,
      param,
      linkWith,
      linkTo,
      filter,
      goTo,
      reload,
    },
    next: () => goTo(page.value + 1),
    previous: () => goTo(page.value - 1),
    setPageSize: (size: number) => filter({ pageSize: size }),
  }
}

export type Pagination = ReturnType<typeof usePagination>
