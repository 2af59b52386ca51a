import { beforeAll, expect, test } from 'vitest'
import { addProduct, useServer } from '../support/db'

const shop = useServer()
let admin

beforeAll(async () => {
  admin = await shop.admin()
  await admin.post('/api/todos', { text: 'Water the plants' })
  await admin.post('/api/admin/pages', { title: 'Returns', bodyHtml: '' })
  await admin.buy(addProduct(shop.db).variantId)
})

// Each of these pages would be refused its data, if the server asked without the visitor's cookies.
test.each([
  { path: '/todos', through: 'callOnce and useRequestFetch', text: 'Water the plants' },
  { path: '/admin/users', through: 'useRequestFetch', text: 'owner@example.com</span>' },
  { path: '/admin/pages', through: "the api plugin's client", text: '/pages/returns' },
  { path: '/account', through: 'useFetch', text: '#1001' },
])('$path is rendered with its data, through $through', async ({ path, text }) => {
  const { status, body } = await admin.page(path)
  expect(status).toBe(200)
  expect(body).toContain(text)
})

test("a store asks in the visitor's language while the server renders", async () => {
  const headers = { 'accept-language': 'fr' }
  const { body: error } = await shop.guest().get('/api/products?pageSize=500', headers)
  const { body: html } = await shop.guest().page('/products?pageSize=500', headers)
  expect(error.message).not.toContain('Use 100 or less')
  expect(html).toContain(error.data.fields.pageSize)
})

test('an old link to a page past the end of the own orders leads to the last page', async () => {
  const { status, headers } = await admin.page('/account?page=9')
  expect({ status, location: headers.get('location') }).toEqual({
    status: 302,
    location: '/account',
  })
})
