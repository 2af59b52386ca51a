import { beforeAll, expect, test } from 'vitest'
import { ensureCategory } from '#domain/catalog/categories'
import { addProduct, execute, useServer } from '../support/db'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin
let tea
let mug
let teaCategoryId

beforeAll(async () => {
  admin = await shop.admin()
  teaCategoryId = ensureCategory(shop.db, ['Tea'])
  tea = addProduct(shop.db, {
    price: 1000,
    categoryIds: [ensureCategory(shop.db, ['Tea', 'Green'])],
  })
  mug = addProduct(shop.db, { price: 3000 })
})

const TEN_PERCENT = {
  kind: 'percent',
  value: 10_000,
  minimum: null,
  startsOn: null,
  endsOn: null,
  maxUses: null,
}

function addCode(code, values) {
  return admin.post('/api/admin/discounts', { ...TEN_PERCENT, code, ...values })
}

async function enter(code, products, shopper = shop.guest()) {
  for (const { variantId } of products) await shopper.add(variantId)
  const answer = await shopper.put('/api/cart/discount', { code })
  return { shopper, answer }
}

async function order(shopper, email) {
  return shopper.place(await shopper.quote({ email }))
}

test('a code for a category is taken off those lines alone, and a save that omits the limit keeps it', async () => {
  const { body: saved } = await addCode('TEA', { categoryIds: [teaCategoryId] })
  await admin.put(`/api/admin/discounts/${saved.id}`, { ...TEN_PERCENT, code: 'TEA' })
  const { shopper } = await enter('tea', [mug, tea])
  const { body: placed } = await order(shopper, 'tea@example.com')

  const { body } = await admin.get(`/api/admin/orders/${placed.id}`)
  expect(body.totals.discount).toBe(100)
  expect(body.lines).toMatchObject([{ total: 3000 }, { total: 900 }])
})

test('an amount off a product is no more than that product costs', async () => {
  await addCode('BIG', { kind: 'amount', value: 2500, productIds: [tea.id] })
  const { answer } = await enter('BIG', [mug, tea])
  expect(answer.body.totals.discount).toBe(1000)
})

test('a limited code says why it does not apply, also once its item has left the cart', async () => {
  await addCode('SHIP', { kind: 'shipping', value: 0, productIds: [tea.id] })
  expect(refusal((await enter('SHIP', [mug])).answer)).toBe('400 discount_no_items')

  const { shopper } = await enter('SHIP', [mug, tea])
  const { body: cart } = await shopper.delete(`/api/cart/items/${tea.variantId}`)
  expect(cart.discount.problem).toBe('no_items')
  expect((await shopper.quote()).expectedTotal).toBe(3500)
})

test('a code for one use a customer is refused to that address, until the order is cancelled', async () => {
  await addCode('ONCE', { oncePerCustomer: true })
  const first = await order((await enter('ONCE', [mug])).shopper, 'once@example.com')
  const { shopper } = await enter('ONCE', [mug])
  expect(refusal(await order(shopper, 'ONCE@example.com'))).toBe('409 discount_used_by_email')

  await admin.post(`/api/admin/orders/${first.body.id}/cancel`, {})
  expect((await order(shopper, 'once@example.com')).body.totals.discount).toBe(300)
})

test('and to that account, under any address', async () => {
  await addCode('MEMBER', { oncePerCustomer: true })
  const member = await shop.member('member@example.com')
  await enter('MEMBER', [mug], member)
  await order(member, 'other@example.com')

  expect(refusal((await enter('MEMBER', [mug], member)).answer)).toBe('400 discount_used_before')
})

test('a code matches in any case and without its accents, and none is made twice', async () => {
  await addCode('İNDİRİM')
  for (const typed of ['indirim', 'İNDİRİM', 'ındırım']) {
    const { answer } = await enter(typed, [mug])
    expect(answer.body.discount).toMatchObject({ code: 'İNDİRİM', problem: null })
  }
  expect(refusal(await addCode('indirim'))).toBe('409 code_taken')
})

test('two earlier codes that differ only in accents each stay their own', async () => {
  await addCode('ETE')
  execute(
    shop.db,
    `insert into discounts (code, folded_code, kind, value) values ('ÉTÉ', 'ete', 'amount', 1)`,
  )

  expect((await enter('été', [mug])).answer.body.totals.discount).toBe(1)
  expect((await enter('ete', [mug])).answer.body.totals.discount).toBe(300)
})
