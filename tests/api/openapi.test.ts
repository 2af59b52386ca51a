import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import createClient from 'openapi-fetch'
import openapiTS, { astToString } from 'openapi-typescript'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { addProduct, useServer, value } from '../support/db'
import { assertDocumented, DOCUMENT_FILE, readDocument } from '../support/openapi'
import { orderHelpers } from '../support/orders'
import { routeServedBy } from '../support/routes'
import { sources } from '../support/sources'
import { changeSettings, picture } from '../support/staff'

const run = promisify(execFile)
const shop = useServer({ PINECART_DEMO: '1' })
const { place, read } = orderHelpers(shop, () => admin)

let admin

beforeAll(async () => {
  admin = await shop.admin()
})

function operations() {
  return Object.entries(readDocument().paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
    })),
  )
}

test('anyone gets the document, and it has every route', async () => {
  const { body } = await shop.guest().get('/api/openapi.json')
  expect(body).toEqual(readDocument())

  const served = sources(['server/api', 'server/routes']).map(file => routeServedBy(file.path).name)
  const documented = operations().map(
    ({ method, path }) => `${method} ${path.replace(/\{(\w+)\}/g, ':$1')}`,
  )
  expect(documented.sort()).toEqual(served.sort())
})

test('a route’s input, permission and errors follow from its declaration', () => {
  const { post } = readDocument().paths['/api/admin/orders/{id}/ship']

  expect(post.security).toContainEqual({ apiKey: ['orders:ship'] })
  expect(post.parameters.map(({ name }) => name)).toEqual(['id', 'Idempotency-Key'])
  expect(post.requestBody.content['application/json'].schema.properties.tracking).toMatchObject({
    type: 'string',
    maxLength: 500,
  })
  expect(Object.keys(post.responses)).toEqual(
    expect.arrayContaining(['200', '400', '401', '403', '404', '409', '429']),
  )
})

test('Redocly finds no error in it', async () => {
  const env = { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' }
  const { stdout } = await run('npx', ['redocly', 'lint', DOCUMENT_FILE, '--format=json'], { env })

  // Some routes, such as that of the shop's health, have no way to be asked wrongly.
  const findings = JSON.parse(stdout).problems.filter(
    ({ ruleId }) => ruleId !== 'operation-4xx-response',
  )
  expect(findings).toEqual([])
})

test.each([
  ['a missing field', { id: 1 }],
  ['a field of another type', { id: 1, shipmentId: '2' }],
  ['a field that it does not name', { id: 1, shipmentId: 2, extra: 3 }],
])('an answer with %s fails any test that gets it', (_name, body) => {
  expect(() => assertDocumented('POST', '/api/admin/orders/1/ship', { status: 200, body })).toThrow(
    /does not fit/,
  )
})

// repeats.test.ts gets an answer from every write.
test('every read gives an answer that fits', async () => {
  await changeSettings(admin, {
    bankHolder: 'Kiln',
    bankIban: 'DE02120300000000202051',
    currency: 'EUR',
  })
  const [paid, unpaid] = [await place(), await place({ paid: false })]
  const { body: backup } = await admin.post('/api/admin/backups')
  const { body: upload } = await admin.post(
    '/api/admin/imports?name=a.csv',
    'Handle,Title\njug,Jug\n',
  )
  const { body: image } = await admin.post('/api/admin/pictures?name=a.png', await picture(40, 30))
  await admin.post('/api/admin/pages', { title: 'Terms', bodyHtml: '<p>Be kind.</p>' })
  await admin.post('/api/admin/gift-cards', { amount: 500 })

  const { body: file } = await admin.post('/api/admin/files?name=a.pdf', 'A pattern')
  const pattern = addProduct(shop.db, { price: 0, variants: [{ fileIds: [file.id] }] })
  const { body: free } = await shop.guest().buy(pattern.variantId)

  await changeSettings(admin, { logoUrl: image.url })
  await admin.post('/api/newsletter', { email: 'reader@example.com' })

  const idsByFolder = {
    newsletter: value(shop.db, 'select token from subscribers'),
    'admin/backups': backup.id,
    'admin/imports': upload.id,
    'admin/orders': paid.id,
    'admin/users': admin.user.id,
    'admin/mail': value(shop.db, 'select id from outbox'),
    pages: 'terms',
    products: 'everyday-mug',
  }
  const SPECIAL = {
    '/api/orders/{token}': `/api/orders/${paid.token}`,
    '/api/orders/{token}/documents/{id}': `/api${paid.documents[0].url}`,
    '/api/orders/{token}/documents/{id}/pdf': paid.documents[0].pdfUrl,
    '/api/orders/{token}/transfer-code': `/api/orders/${unpaid.token}/transfer-code`,
    '/api/orders/{token}/return-options': `/api/orders/${paid.token}/return-options`,
    '/api/orders/{token}/reviews': `/api/orders/${paid.token}/reviews`,
    '/api/downloads/{id}/{key}': (await shop.guest().get(`/api/orders/${free.token}`)).body
      .downloads[0].url,
    '/uploads/{file}': image.url,
  }
  const query = `?country=DE&from=2020-01-01&to=2020-12-31&report=tax&ids=${paid.id}&slugs=everyday-mug&vatNumber=DE1&code=MUG-2`

  const failed = []
  // The setup link works only while there is no admin, and setup.test.ts reads it.
  for (const { method, path } of operations().filter(({ path }) => path !== '/api/setup')) {
    if (method !== 'GET') continue
    const folder = /^\/api\/(.*?)\/\{/.exec(path)?.[1]
    const url = SPECIAL[path] ?? path.replace(/\{\w+\}/, idsByFolder[folder] ?? 1)
    const { status, body } = await admin.get(url + query)
    if (status !== 200) failed.push(`${path}: ${body.message}`)
  }
  expect(failed).toEqual([])
})

test('a client that openapi-typescript makes from it has the right types, and ships an order', async () => {
  const folder = mkdtempSync('node_modules/.client-')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const types = await openapiTS(readDocument(), { defaultNonNullable: false })
  writeFileSync(join(folder, 'shop.ts'), astToString(types))
  writeFileSync(
    join(folder, 'use.ts'),
    `import createClient from 'openapi-fetch'
    import type { paths } from './shop.js'
    const client = createClient<paths>()
    const params = { path: { id: 1 } }
    export async function use(): Promise<number | undefined> {
      await client.POST('/api/admin/orders/{id}/ship', { params, body: { tracking: 'A1' } })
      // @ts-expect-error
      await client.POST('/api/admin/orders/{id}/ship', { params, body: { tracking: 1 } })
      const { data } = await client.GET('/api/admin/orders/{id}', { params })
      // @ts-expect-error
      data?.totals.missing
      return data?.lines[0]?.quantity
    }`,
  )
  const options = '--noEmit --strict --skipLibCheck --module nodenext --types openapi-fetch'.split(
    ' ',
  )
  const { stdout } = await run('npx', ['tsc', ...options, join(folder, 'use.ts')]).catch(
    error => error,
  )
  expect(stdout).toBe('')

  const order = await place()
  const { body } = await admin.post('/api/admin/keys', {
    name: 'Client',
    permissions: ['orders:ship'],
  })
  const client = createClient({
    baseUrl: shop.url,
    headers: { authorization: `Bearer ${body.key}` },
  })
  await client.POST('/api/admin/orders/{id}/ship', {
    params: { path: { id: order.id } },
    body: { tracking: 'A1' },
  })
  expect(await read(order)).toMatchObject({ shipments: [{ tracking: 'A1' }] })
}, 120_000)
