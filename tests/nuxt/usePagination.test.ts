import { registerEndpoint } from '@nuxt/test-utils/runtime'
import { flushPromises } from '@vue/test-utils'
import { getQuery } from 'h3'
import { describe, expect, test, vi } from 'vitest'
import { inComponent, later } from './support'

function currentUrl() {
  return useRouter().currentRoute.value.fullPath
}

describe('driving a useFetch', () => {
  async function setUp(route, total) {
    const server = { total, queries: [] }
    registerEndpoint('/api/me/orders', event => {
      const query = getQuery(event)
      server.queries.push(query)
      return { items: [query.page], total: server.total, pageSize: Number(query.pageSize) }
    })

    const { result } = await inComponent(() => {
      const pagination = usePagination({ pageSize: 10 })
      const { data, refresh } = useFetch('/api/me/orders', { query: pagination.query })
      pagination.track(data)
      return { pagination, data, refresh }
    }, route)
    await expect.poll(() => result.pagination.total.value).toBe(total)
    return { ...result, server }
  }

  test('turning the page is one request, and lives in the URL', async () => {
    const { pagination, data, server } = await setUp('/?q=jug', 25)

    await pagination.next()
    await expect.poll(() => data.value.items).toEqual(['2'])

    expect(currentUrl()).toBe('/?q=jug&page=2')
    expect(server.queries).toEqual([
      { q: 'jug', page: '1', pageSize: '10' },
      { q: 'jug', page: '2', pageSize: '10' },
    ])
  })

  test('a delete does not strand the page', async () => {
    const { refresh, server } = await setUp('/?page=3', 21)
    server.total = 20
    await refresh()
    await expect.poll(currentUrl).toBe('/?page=2')
  })
})

describe('filling a store', () => {
  async function setUp(route, total) {
    const server = { total }
    const fetchPage = vi.fn(async ({ page }) => ({
      items: [page],
      total: server.total,
      pageSize: 10,
    }))
    const store = reactive(usePagedList(fetchPage))
    const { result: pagination } = await inComponent(() => usePagination(store), route)
    await pagination.ready
    return { pagination, server, store, fetchPage }
  }

  test('turning the page is one request, lives in the URL, and stops at the ends', async () => {
    const { pagination, store, fetchPage } = await setUp('/?q=jug', 25)

    await pagination.previous()
    await pagination.next()
    await flushPromises()
    expect(currentUrl()).toBe('/?q=jug&page=2')
    expect(store.items).toEqual(['2'])
    expect(fetchPage).toHaveBeenCalledTimes(2)

    await pagination.goTo(99)
    expect(currentUrl()).toBe('/?q=jug&page=3')
  })

  test('the total is reactive, and neither a delete nor a filter strands the page', async () => {
    const { pagination, server } = await setUp('/?page=3', 21)

    server.total = 20
    await pagination.reload()
    expect(pagination.totalPages.value).toBe(2)
    expect(currentUrl()).toBe('/?page=2')

    await pagination.filter({ q: 'jug' })
    expect(currentUrl()).toBe('/?q=jug')
  })

  test('a slow old answer does not replace a newer one', async () => {
    const { pagination, store, fetchPage } = await setUp('/', 5)
    const slow = later()
    fetchPage.mockReturnValueOnce(slow.promise)

    await pagination.filter({ q: 'j' })
    await pagination.filter({ q: 'jug' })
    slow.resolve({ items: ['stale'], total: 99, pageSize: 10 })
    await flushPromises()

    expect(store).toMatchObject({ items: ['1'], total: 5 })
  })
})
