import { stringifyQuery, type LocationQuery } from 'vue-router'
import { DEFAULT_PAGE_SIZE } from '#shared/limits'
import { usePageLoader, type PagedSource, type PageLoader } from './usePageLoader'

/** A parameter that is null, undefined or empty is taken out of the URL. */
type QueryChanges = Record<string, string | string[] | number | null | undefined>

interface ListSize {
  readonly total: number
  readonly pageSize: number
}

interface Defaults {
  pageSize: number
  /** Never set. It lets TypeScript tell these options from a store, which has both fields. */
  load?: undefined
}

export interface Pagination {
  /** What to ask the API for: the URL's search, filters, sort and page. */
  query: ComputedRef<LocationQuery>
  page: ComputedRef<number>
  pageSize: ComputedRef<number>
  total: ComputedRef<number>
  totalPages: ComputedRef<number>
  /** Takes the total from a list, each time that it is loaded. */
  track: (list: MaybeRefOrGetter<ListSize | undefined>) => void
  /** One parameter of the URL, or '' without it. */
  param: (name: string) => string
  /** Every value of a parameter that can be repeated. */
  params: (name: string) => string[]
  /** The current URL with some parameters changed, and back on page 1 unless they say otherwise. */
  linkWith: (changes: QueryChanges) => string
  linkTo: (page: number) => string
  filter: (changes: QueryChanges, replace?: boolean) => Promise<void>
  goTo: (page: number) => Promise<void>
  next: () => Promise<void>
  previous: () => Promise<void>
  setPageSize: (size: number) => Promise<void>
  /** Goes to the last page if this one is past it, as after a delete or from an old link. */
  leaveEmptyPage: () => Promise<void>
}

/**
 * A list whose search, filters, sort and page live in the URL.
 *
 * @example
 * const pagination = usePagination()
 * const { data } = await useFetch('/api/me/orders', { query: pagination.query })
 * pagination.track(data)
 */
export function usePagination(defaults?: Defaults): Pagination
/** Given a store, it loads each page into that store. Await `ready` in the page's setup. */
export function usePagination(store: PagedSource, fixed?: LocationQuery): Pagination & PageLoader
export function usePagination(
  source?: PagedSource | Defaults,
  fixed: LocationQuery = {},
): Pagination {
  if (!source?.load) return createPagination({ defaultPageSize: source?.pageSize })

  const pagination = createPagination({ store: source, fixed })
  return { ...pagination, ...usePageLoader(source, pagination) }
}

interface PaginationOptions {
  defaultPageSize?: number
  store?: ListSize
  /** Parameters that are always sent, whatever the URL says. */
  fixed?: LocationQuery
}

function createPagination({ defaultPageSize, store, fixed }: PaginationOptions): Pagination {
  const route = useRoute()
  const navigateIfStillHere = useNavigateIfStillHere()
  const list = shallowRef(store)

  function param(name: string): string {
    const value = route.query[name]
    const first = Array.isArray(value) ? value[0] : value
    return first ?? ''
  }

  function params(name: string): string[] {
    return [route.query[name]].flat().filter(value => typeof value === 'string')
  }

  const page = computed(() => Math.max(1, Number.parseInt(param('page')) || 1))
  const pageSize = computed(() => list.value?.pageSize ?? defaultPageSize ?? DEFAULT_PAGE_SIZE)
  const total = computed(() => list.value?.total ?? 0)
  const totalPages = computed(() => Math.max(1, Math.ceil(total.value / pageSize.value)))

  const query = computed(() => {
    const defaults: LocationQuery = defaultPageSize ? { pageSize: String(defaultPageSize) } : {}
    return { ...defaults, ...route.query, ...fixed, page: String(page.value) }
  })

  function linkWith(changes: QueryChanges): string {
    const entries = Object.entries({ ...route.query, page: null, ...changes })
    const filled = entries.filter(([, value]) => (value ?? '') !== '')
    const search = stringifyQuery(Object.fromEntries(filled))
    return search ? `${route.path}?${search}` : route.path
  }

  function linkTo(number: number): string {
    const target = Math.min(number, totalPages.value)
    return linkWith({ page: target > 1 ? target : null })
  }

  async function filter(changes: QueryChanges, replace = false): Promise<void> {
    await navigateTo(linkWith(changes), { replace })
  }

  async function goTo(number: number): Promise<void> {
    await navigateTo(linkTo(number))
  }

  async function leaveEmptyPage(): Promise<void> {
    if (page.value <= totalPages.value) return
    // The list may have arrived after the visitor has gone to another page.
    await navigateIfStillHere(linkTo(totalPages.value), { replace: true })
  }

  function track(source: MaybeRefOrGetter<ListSize | undefined>): void {
    async function onLoaded(loaded?: ListSize): Promise<void> {
      if (!loaded) return
      list.value = loaded
      await leaveEmptyPage()
    }
    watch(() => toValue(source), onLoaded, { immediate: true })
  }

  return {
    query,
    page,
    pageSize,
    total,
    totalPages,
    track,
    param,
    params,
    linkWith,
    linkTo,
    filter,
    goTo,
    next: () => goTo(page.value + 1),
    previous: () => goTo(page.value - 1),
    setPageSize: size => filter({ pageSize: size }),
    leaveEmptyPage,
  }
}
