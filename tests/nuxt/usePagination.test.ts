import { registerEndpoint } from '@nuxt/test-utils/runtime'
import { flushPromises } from '@vue/test-utils'
import { getQuery } from 'h3'
import { expect, test } from 'vitest'
import { inComponent, later } from './support'

function currentUrl() {
  return useRouter().currentRoute.value.fullPath
}

async function setUp(route, total) {
  const server = { total, queries: [], slowAnswer: undefined }
  registerEndpoint('/api/me/orders', event => {
    const query = getQuery(event)
    server.queries.push(query)
    if (query.q === 'slow') return server.slowAnswer.promise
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

test('turning stops at both ends', async () => {
  const { pagination } = await setUp('/?q=pot', 25)

  await pagination.previous()
  expect(currentUrl()).toBe('/?q=pot')

  await pagination.goTo(99)
  expect(currentUrl()).toBe('/?q=pot&page=3')
})

test('the total is reactive, and neither a delete nor a filter strands the page', async () => {
  const { pagination, refresh, server } = await setUp('/?page=3', 21)

  server.total = 20
  await refresh()
  await expect.poll(currentUrl).toBe('/?page=2')
  expect(pagination.totalPages.value).toBe(2)

  await pagination.filter({ q: 'jug' })
  expect(currentUrl()).toBe('/?q=jug')
})

test('a slow old answer does not replace a newer one', async () => {
  const { pagination, data, server } = await setUp('/', 5)
  server.slowAnswer = later()

  await pagination.filter({ q: 'slow' })
  await expect.poll(() => server.queries.at(-1).q).toBe('slow')
  server.total = 4
  await pagination.filter({ q: 'jug' })
  await expect.poll(() => pagination.total.value).toBe(4)
  server.slowAnswer.resolve({ items: ['stale'], total: 99, pageSize: 10 })
  await flushPromises()

  expect(data.value).toMatchObject({ items: ['1'], total: 4 })
  expect(pagination.total.value).toBe(4)
})
