import { stringifyQuery, type LocationQuery } from 'vue-router'

// This file needs only Vue and Nuxt, so it can be copied into another app.

/** A parameter that is null, undefined or empty is taken out of the URL. */
type QueryChanges = Record<string, string | string[] | number | null | undefined>

interface ListSize {
  total: number
  pageSize: number
}

export interface Pagination {
  /** What to ask the API for: the URL's search, filters, sort and page. */
  query: ComputedRef<LocationQuery>
  page: ComputedRef<number>
  pageSize: ComputedRef<number>
  total: ComputedRef<number>
  totalPages: ComputedRef<number>
  /** Takes the total from a list each time that it is loaded, and leaves a page past its end. */
  track: (list: MaybeRefOrGetter<ListSize | null | undefined>) => void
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
}

/**
 * A list whose search, filters, sort and page live in the URL.
 *
 * @example
 * const pagination = usePagination()
 * const { data } = await useFetch('/api/me/orders', { query: pagination.query })
 * pagination.track(data)
 */
export function usePagination(defaults: { pageSize?: number } = {}): Pagination {
  const route = useRoute()
  const router = useRouter()
  const list = shallowRef<ListSize>()

  function param(name: string): string {
    const value = route.query[name]
    const first = Array.isArray(value) ? value[0] : value
    return first ?? ''
  }

  function params(name: string): string[] {
    return [route.query[name]].flat().filter(value => typeof value === 'string')
  }

  const page = computed(() => Math.max(1, Number.parseInt(param('page')) || 1))
  const pageSize = computed(() => list.value?.pageSize ?? defaults.pageSize ?? 1)
  const total = computed(() => list.value?.total ?? 0)
  const totalPages = computed(() => Math.max(1, Math.ceil(total.value / pageSize.value)))

  const query = computed(() => {
    const size: LocationQuery = defaults.pageSize ? { pageSize: String(defaults.pageSize) } : {}
    return { ...size, ...route.query, page: String(page.value) }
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

  async function onLoaded(loaded?: ListSize | null): Promise<void> {
    if (!loaded) return
    list.value = loaded

    // A delete or an old link may lead past the end. But whoever has left must not be pulled back.
    const isPastEnd = page.value > totalPages.value
    const isStillHere = router.currentRoute.value.path === route.path
    if (isPastEnd && isStillHere) await navigateTo(linkTo(totalPages.value), { replace: true })
  }

  function track(source: MaybeRefOrGetter<ListSize | null | undefined>): void {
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
  }
}
