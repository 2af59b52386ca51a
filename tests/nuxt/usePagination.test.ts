import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { inComponent, later } from './support'

async function paginate(route, total) {
  const server = { total }
  const fetchPage = vi.fn(async ({ page }) => ({
    items: [page],
    total: server.total,
    pageSize: 10,
  }))
  const list = reactive(usePagedList(fetchPage))
  const { result: pagination } = await inComponent(() => usePagination(list), route)
  await pagination.ready
  return { ...pagination, server, list, fetchPage }
}

const url = () => useRouter().currentRoute.value.fullPath

test('a turn is one request, lives in the URL, and stops at the ends', async () => {
  const { next, previous, goTo, list, fetchPage } = await paginate('/?q=jug', 25)
  await previous()
  await next()
  await flushPromises()
  expect([url(), list.items, fetchPage.mock.calls.length]).toEqual(['/?q=jug&page=2', ['2'], 2])
  await goTo(99)
  expect(url()).toBe('/?q=jug&page=3')
})

test('the total is reactive, and neither a delete nor a filter strands the page', async () => {
  const { totalPages, reload, filter, server } = await paginate('/?page=3', 21)
  server.total = 20
  await reload()
  expect([totalPages.value, url()]).toEqual([2, '/?page=2'])
  await filter({ q: 'jug' })
  expect(url()).toBe('/?q=jug')
})

test('a slow old answer does not replace a newer one', async () => {
  const { filter, list, fetchPage } = await paginate('/', 5)
  const slow = later()
  fetchPage.mockReturnValueOnce(slow.promise)
  await filter({ q: 'j' })
  await filter({ q: 'jug' })
  slow.resolve({ items: ['stale'], total: 99, pageSize: 10 })
  await flushPromises()
  expect([list.items, list.total]).toEqual([['1'], 5])
})
