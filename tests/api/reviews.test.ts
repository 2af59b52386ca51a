import { describe, expect, onTestFinished, test } from 'vitest'
import { useCheckedShop } from '../support/checked-shop'
import { addProduct, changeProduct, execute, rows, value } from '../support/db'
import { importContent } from '../support/importing'
import { returnHelpers } from '../support/returns'
import { PASSWORD } from '../support/server'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const { shop, smtp } = await useCheckedShop()
const { read, act, openTodos } = returnHelpers(shop, () => shop.owner)

async function buy({ variantId }, { shipped = true, shopper = shop.guest(), ...buyer } = {}) {
  const { body: order } = await shopper.buy(variantId, 1, buyer)
  await act(order, 'pay')
  if (shipped) await act(order, 'ship')
  return read(order)
}

function write(order, review = {}) {
  const body = { lineId: order.lines[0].id, rating: 5, name: 'Sam', ...review }
  return shop.guest().post(`/api/orders/${order.token}/reviews`, body)
}

const change = ({ id }, body) => shop.owner.patch(`/api/admin/reviews/${id}`, body)
const get = async path => (await shop.guest().get(path)).body

async function publish(product, review, buyer) {
  const { body } = await write(await buy(product, buyer), review)
  await change(body, { status: 'published' })
  return body
}

describe('a buyer’s review', () => {
  test('waits for staff, and then shows as verified', async () => {
    const product = addProduct(shop.db)
    const order = await buy(product)
    const { body: review } = await write(order, { rating: 4, title: 'Good', body: 'It fits.' })
    expect(openTodos(order)).toEqual(['new_review'])
    expect((await get(`/api/products/${product.slug}`)).rating).toBeNull()

    await change(review, { status: 'published', reply: 'Thank you' })
    expect(openTodos(order)).toEqual([])
    expect((await get(`/api/products/${product.slug}/reviews`)).items).toEqual([
      {
        id: review.id,
        createdAt: expect.any(String),
        rating: 4,
        name: 'Sam',
        title: 'Good',
        body: 'It fits.',
        reply: 'Thank you',
        verified: true,
      },
    ])
  })

  test('is for a line of their own order, once it has shipped, and only once', async () => {
    const product = addProduct(shop.db)
    const [shipped, waiting] = [await buy(product), await buy(product, { shipped: false })]

    expect(refusal(await write(waiting))).toBe('409 review_too_early')
    expect(refusal(await write(waiting, { lineId: shipped.lines[0].id }))).toBe(
      '400 line_not_in_order',
    )
    await write(shipped)
    expect(refusal(await write(shipped))).toBe('409 review_exists')
  })

  test('counts towards the rating only while it is published', async () => {
    const product = addProduct(shop.db)
    const rating = async () => (await get(`/api/products/${product.slug}`)).rating
    const [first, second] = [
      await publish(product, { rating: 5 }),
      await publish(product, { rating: 2 }),
    ]
    expect(await rating()).toEqual({ average: 3.5, count: 2 })

    await change(first, { status: 'hidden', reason: 'Spam' })
    expect(await rating()).toEqual({ average: 2, count: 1 })
    await shop.owner.delete(`/api/admin/reviews/${second.id}`)
    expect(await rating()).toBeNull()
  })

  test('is not changed from a stale page', async () => {
    const review = await publish(addProduct(shop.db))
    expect(refusal(await change(review, { reply: 'Thanks', version: 1 }))).toBe('409 stale')
  })

  test('is in the server’s page as text, and a reply reaches the cached page', async () => {
    const product = addProduct(shop.db)
    const review = await publish(product, { body: '<img src=x onerror=alert(1)>' })
    const page = async () => (await shop.guest().page(`/products/${product.slug}`)).body

    expect(await page()).toContain('&lt;img src=x onerror=alert(1)&gt;')
    await change(review, { reply: 'A kind answer' })
    expect(await page()).toContain('A kind answer')
  })

  test('is in its author’s data, and is erased with them', async () => {
    const [shopper, product, email] = [shop.guest(), addProduct(shop.db), 'author@example.com']
    await shopper.post('/api/auth/sign-up/email', { name: 'Sam', email, password: PASSWORD })
    await publish(product, { body: 'My own words' }, { shopper, email })
    await importContent(
      shop.db,
      `Handle,Rating,Email,Review\n${product.slug},3,${email},Older words`,
    )
    expect((await shopper.get('/api/me/export')).bytes.toString()).toContain('My own words')

    await shop.owner.delete(
      `/api/admin/customers/${value(shop.db, 'select id from customers where email = ?', email)}`,
    )
    expect((await get(`/api/products/${product.slug}/reviews`)).total).toBe(0)
  })
})

test('structured data counts only the reviews that were written here', async () => {
  const product = addProduct(shop.db)
  const page = async () => (await shop.guest().page(`/products/${product.slug}`)).body
  await importContent(shop.db, `Handle,Rating,Review\n${product.slug},5,From elsewhere`)
  expect(await page()).not.toContain('AggregateRating')

  await publish(product, { rating: 3 })
  expect(await page()).toContain('"AggregateRating","ratingValue":3,"reviewCount":1')
  expect(await page()).toContain('4 out of 5 stars')
})

test('a list sorts by rating and then by count, also after a product is saved', async () => {
  const ratings = { Few: [5], None: [], Low: [3], Many: [5, 5] }
  for (const [name, stars] of Object.entries(ratings)) {
    const product = addProduct(shop.db, { name: `Vase ${name}`, vendor: 'Vases' })
    for (const rating of stars) await publish(product, { rating })
    if (name === 'Few') changeProduct(shop.db, product.id, { tags: ['saved'] })
  }

  for (const query of ['q=vase', 'vendor=Vases']) {
    const { items } = await get(`/api/products?${query}&sort=rating`)
    expect(items.map(item => item.name)).toEqual(['Vase Many', 'Vase Few', 'Vase Low', 'Vase None'])
    expect(items[0].rating).toEqual({ average: 5, count: 2 })
  }
})

test('the export imports again as unchanged', async () => {
  await publish(addProduct(shop.db), { title: '=1+1', body: 'Two\nlines' })
  const { body: file } = await shop.owner.get('/api/admin/export/reviews')

  expect(file).toContain(`'=1+1`)
  expect(await importContent(shop.db, file)).toMatchObject({
    format: 'reviews',
    created: 0,
    skipped: 0,
    warnings: [],
  })
})

describe('the mail that asks', () => {
  const requestsTo = email =>
    rows(shop.db, `select id from outbox where kind = 'reviewRequest' and "to" = ?`, email)

  test('is off by default', async () => {
    await buy(addProduct(shop.db))
    expect(value(shop.db, 'select count(*) from review_requests')).toBe(0)
  })

  test('goes once, and not to whoever has written one', async () => {
    await changeSettings(shop.owner, { reviewMailDays: 7 })
    onTestFinished(() => changeSettings(shop.owner, { reviewMailDays: 0 }))
    await write(await buy(addProduct(shop.db), { email: 'written@example.com' }))
    const order = await buy(addProduct(shop.db), { email: 'asked@example.com' })
    expect(requestsTo('asked@example.com')).toEqual([])

    execute(shop.db, `update review_requests set due_at = '2020'`)
    const mails = await smtp.received('asked@example.com', 4)
    expect(mails.at(-1).link).toContain(`/orders/${order.token}/review`)
    expect(requestsTo('written@example.com')).toEqual([])

    await shop.owner.delete(`/api/admin/shipments/${order.shipments[0].id}`)
    await act(order, 'ship')
    expect(value(shop.db, 'select count(due_at) from review_requests')).toBe(0)
  })
})
