import { readdirSync, utimesSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { deleteUnusedFiles } from '#domain/downloads/clean-up'
import { useCheckedShop } from '../support/checked-shop'
import { addProduct, changeProduct, execute, testFolder } from '../support/db'
import { importContent } from '../support/importing'
import { returnHelpers } from '../support/returns'
import { pinecart, startShop } from '../support/server'
import { changeSettings, productValues } from '../support/staff'
import { refusal } from '../support/visitor'

const { shop, smtp, stripe } = await useCheckedShop()
const { read, act, openTodos, levelOf } = returnHelpers(shop, () => shop.owner, stripe)

async function upload(content = 'A pattern', name = 'pattern.pdf') {
  const { body } = await shop.owner.post(
    `/api/admin/files?${new URLSearchParams({ name })}`,
    content,
  )
  return body.id
}

async function addPattern({ content, name, ...variant } = {}) {
  const fileIds = [await upload(content, name)]
  return addProduct(shop.db, { name: 'Pattern', variants: [{ fileIds, ...variant }] })
}

async function buy(products, { paid = true, ...buyer } = {}) {
  const shopper = shop.guest()
  for (const { variantId } of products) await shopper.add(variantId)
  const { body: order } = await shopper.place(await shopper.quote(buyer))
  if (paid) await act(order, 'pay')
  return read(order)
}

async function fetchAll(order) {
  const { downloads } = await read(order)
  const answers = await Promise.all(downloads.map(({ url }) => shop.guest().get(url)))
  return answers.map(answer => answer.body)
}

const storedFiles = () => readdirSync(join(shop.folder, 'files'))

describe('an order of only downloads', () => {
  async function placeAt(address) {
    const shopper = shop.guest()
    await shopper.add((await addPattern()).variantId)
    const order = await shopper.quote({
      address: { postalCode: '', ...address },
      paymentMethod: 'stripe',
      email: 'only@example.com',
    })
    return shopper.place({ ...order, address })
  }

  test('needs only a country, and completes by itself when it is paid', async () => {
    const { body: order } = await placeAt({ country: 'DE' })
    expect(await read(order)).toMatchObject({ downloads: [], totals: { shipping: 0 } })

    await stripe.send(shop, 'checkout.session.completed', stripe.pay(stripe.sessions.at(-1)))
    const paid = await read(order)
    expect(paid).toMatchObject({ fulfilmentStatus: 'shipped', documents: [{ kind: 'invoice' }] })
    expect(openTodos(order)).toEqual([])
    expect(await fetchAll(order)).toEqual(['A pattern'])

    const [{ text }] = await smtp.received('only@example.com', 1)
    expect(text).toContain(paid.downloads[0].url)
    expect(text).toContain('Thank you, only@example.com.')
  })

  test('needs the region where tax depends on it', async () => {
    await shop.owner.post('/api/admin/taxes', { country: 'CA', region: 'ON', rate: 13_000 })
    const { body: format } = await shop
      .guest()
      .get('/api/checkout/address-format?country=CA&taxOnly=true')

    expect(format.fields).toEqual(['region'])
    expect(refusal(await placeAt({ country: 'CA' }))).toBe('400 region_unknown')
    expect((await placeAt({ country: 'CA', region: 'ON' })).body.totals.tax).toBe(130)
  })

  test('that costs nothing opens at once, and commits no stock', async () => {
    const pattern = await addPattern({ price: 0, stock: 5 })
    expect(await fetchAll(await buy([pattern], { paid: false }))).toEqual(['A pattern'])
    expect(await levelOf(pattern.variantId)).toEqual({ available: 4, committed: 0, onHand: 4 })
  })
})

test('any other order still needs a whole address', async () => {
  const shopper = shop.guest()
  await shopper.add((await addPattern()).variantId)
  const answer = await shopper.buy(addProduct(shop.db).variantId, 1, {
    address: { line1: '', city: '' },
  })
  expect(Object.keys(answer.body.data.fields)).toEqual(['address.line1'])
})

test('a mixed order opens its download when paid, and ships only the rest', async () => {
  const order = await buy([
    await addPattern(),
    await addPattern({ alsoShipped: true, content: 'Tracks' }),
  ])

  expect(order).toMatchObject({
    fulfilmentStatus: 'open',
    unitsToShip: 1,
    totals: { shipping: 500 },
  })
  expect(await fetchAll(order)).toEqual(['A pattern', 'Tracks'])
})

test('under consumer rules the buyer first agrees, and the confirmation repeats that', async () => {
  await changeSettings(shop.owner, { consumerRules: true })
  onTestFinished(() => changeSettings(shop.owner, { consumerRules: false }))
  const shopper = shop.guest()
  await shopper.add((await addPattern()).variantId)
  const order = await shopper.quote({ email: 'consent@example.com' })

  expect(refusal(await shopper.place(order))).toBe('400 download_consent_missing')
  await shopper.place({ ...order, downloadConsent: true })
  expect((await smtp.received('consent@example.com', 1))[0].text).toContain(
    'lose your right to withdraw',
  )
})

describe('a download', () => {
  test('is an attachment whatever it holds, and can be resumed', async () => {
    const order = await buy([
      await addPattern({ content: '<script>0123456789', name: 'Schnitt "ä";.html' }),
    ])
    const { status, headers, body } = await shop
      .guest()
      .get(order.downloads[0].url, { range: 'bytes=8-11' })

    expect({ status, body, ...Object.fromEntries(headers) }).toMatchObject({
      status: 206,
      body: '0123',
      'content-range': 'bytes 8-11/18',
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment; filename="Schnitt/),
      'cache-control': 'private, no-store',
    })
  })

  test.for([
    ['bytes=-3', 206, 'ern'],
    ['bytes=2-', 206, 'pattern'],
    ['bytes=50-', 416, ''],
    ['nonsense', 200, 'A pattern'],
  ])('answers the range %s with %i', async ([range, status, body]) => {
    const order = await buy([await addPattern()])
    expect(await shop.guest().get(order.downloads[0].url, { range })).toMatchObject({
      status,
      body,
    })
  })

  test('is closed to another order, and to one that is not paid', async () => {
    const pattern = await addPattern()
    const [paid, unpaid, other] = [
      await buy([pattern]),
      await buy([pattern], { paid: false }),
      await buy([await addPattern()]),
    ]

    for (const { id } of [unpaid, other]) {
      const answer = await shop
        .guest()
        .get(paid.downloads[0].url.replace(`/${paid.id}/`, `/${id}/`))
      expect(refusal(answer)).toBe('404 download_closed')
    }
  })

  test('closes with the refund of its own line, and not of another', async () => {
    const order = await buy([
      await addPattern({ content: 'First' }),
      await addPattern({ content: 'Second' }),
    ])
    await act(order, 'refund', { key: 'one', lines: [{ id: order.lines[0].id, quantity: 1 }] })
    await act(order, 'refund', { key: 'some', amount: 100 })
    expect(await fetchAll(order)).toEqual(['Second'])

    await act(order, 'refund', { key: 'rest', amount: 900 })
    expect(await fetchAll(order)).toEqual([])
  })

  test('closes when a mistaken payment is undone', async () => {
    const order = await buy([await addPattern()])
    await shop.owner.delete(`/api/admin/orders/${order.id}/pay`)
    expect(await read(order)).toMatchObject({ downloads: [], fulfilmentStatus: 'open' })
  })

  test('is replaced for earlier buyers, who keep it when the product and unused files are deleted', async () => {
    const pattern = await addPattern()
    const order = await buy([pattern])
    const [oldFileId] = pattern.variants[0].fileIds
    changeProduct(shop.db, pattern.id, {}, { fileIds: [await upload('Corrected')] })
    await shop.owner.delete(`/api/admin/products/${pattern.id}`)

    execute(shop.db, `update files set used_at = '2020'`)
    const before = storedFiles()
    for (const name of before) utimesSync(join(shop.folder, 'files', name), 0, 0)
    await deleteUnusedFiles(shop.db, { folder: shop.folder })

    expect(await fetchAll(order)).toEqual(['Corrected'])
    expect((await shop.owner.get(`/api/admin/files/${oldFileId}`)).status).toBe(404)
    expect(storedFiles()).toHaveLength(before.length - 1)
  })

  test('is in a backup', async () => {
    const order = await buy([await addPattern({ content: 'Kept' })])
    const [archive, folder] = [join(testFolder(), 'shop.tar.gz'), testFolder()]
    await shop.run(['backup', archive])
    await pinecart(['restore', archive], { PINECART_DATA: folder })

    const copy = await startShop({ PINECART_DATA: folder })
    onTestFinished(() => copy.kill())
    expect((await copy.guest().get(order.downloads[0].url)).body).toBe('Kept')
  })
})

describe('an upload', () => {
  function startUpload(size) {
    const cookie = Array.from(shop.owner.cookies, pair => pair.join('=')).join('; ')
    const headers = { cookie, 'content-length': size }
    const sending = request(`${shop.url}/api/admin/files?name=big.zip`, { method: 'POST', headers })
    sending.on('error', () => {})
    sending.write('The beginning')
    return sending
  }

  test('that is cut off leaves nothing behind', async () => {
    await upload()
    const count = storedFiles().length
    const sending = startUpload(1000)
    await expect.poll(storedFiles).toHaveLength(count + 1)
    sending.destroy()
    await expect.poll(storedFiles).toHaveLength(count)
  })

  test('above 2 GB is refused at once', async () => {
    const sending = startUpload(2 ** 31 + 1)
    const { statusCode } = await new Promise(resolve => sending.on('response', resolve))
    sending.destroy()
    expect(statusCode).toBe(413)
  })

  test('that is empty, or that a product names and the shop lacks, is refused', async () => {
    expect(refusal(await shop.owner.post('/api/admin/files?name=a.pdf', ''))).toBe(
      '400 download_empty',
    )
    const values = productValues({ variant: { fileIds: [999_999] } })
    expect(refusal(await shop.owner.post('/api/admin/products', values))).toBe(
      '400 download_unknown',
    )
  })
})

test('an imported download is a draft until it has a file, and then stays on sale', async () => {
  const file = 'ID,Type,Name,Published,Regular price\n7,"simple, downloadable, virtual",Shawl,1,5\n'
  const { warnings, catalog } = await importContent(shop.db, file)
  expect([warnings, catalog.at(-1).status]).toEqual([[{ row: 2, code: 'download_draft' }], 'draft'])

  const [{ id }] = (await shop.owner.get('/api/admin/products?q=Shawl')).body.items
  const activate = () => shop.owner.patch(`/api/admin/products/${id}`, { status: 'active' })
  expect(refusal(await activate())).toBe('409 awaits_file')

  changeProduct(shop.db, id, {}, { fileIds: [await upload()] })
  await activate()
  expect(await importContent(shop.db, file)).toMatchObject({ unchanged: 1, warnings: [] })
})

test('a link that is passed on does not give away its order', async () => {
  const order = await buy([await addPattern()])
  const other = await buy([await addPattern()])
  const { url } = order.downloads[0]

  expect(url).not.toContain(order.token)
  expect((await shop.guest().get(url)).status).toBe(200)
  expect((await shop.guest().get(url.replace(`/${order.id}/`, `/${other.id}/`))).status).toBe(404)
})
