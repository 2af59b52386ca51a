import { beforeAll, describe, expect, test } from 'vitest'
import { ensureCategory } from '#domain/catalog/categories'
import { addProduct, execute, useServer, value } from '../support/db'
import { productValues } from '../support/staff'
import { refusal } from '../support/visitor'

// What the largest inputs give. How long others wait meanwhile is the benchmark's to say.

const shop = useServer()
let admin

beforeAll(async () => {
  admin = await shop.admin()
})

function listOf(count, makeItem) {
  return Array.from({ length: count }, (_, index) => makeItem(index))
}

async function totalFound(query) {
  const { body } = await shop.guest().get(`/api/products?${query}`)
  return body.total
}

describe('a product with 2,048 variants', () => {
  let saved

  beforeAll(async () => {
    const [variant] = productValues().variants
    const variants = listOf(2048, number => ({ ...variant, options: [`Kind ${number}`] }))
    const form = productValues({ name: 'Many', optionNames: ['Kind'], variants })
    const answer = await admin.post('/api/admin/products', form)
    saved = answer.body
  })

  test('offers them all on its page', async () => {
    const { body } = await shop.guest().page('/products/many')
    expect(body.match(/type="radio"/g)).toHaveLength(2048)
  })

  test('is saved, and refused from a stale form, like any other', async () => {
    const path = `/api/admin/products/${saved.id}`
    const renamed = await admin.put(path, { ...saved.values, name: 'Very many' })
    const stale = await admin.put(path, saved.values)
    expect(renamed.body.values.name).toBe('Very many')
    expect(refusal(stale)).toBe('409 stale')
  })
})

describe('HTML', () => {
  const NESTED = '<div>'.repeat(50_000)

  test('that is nested too deep is refused beside its field', async () => {
    const product = await admin.post(
      '/api/admin/products',
      productValues({ descriptionHtml: NESTED }),
    )
    const page = await admin.post('/api/admin/pages', { title: 'Terms', bodyHtml: NESTED })
    expect(product.body.data.fields.descriptionHtml).toContain('more than 500 levels')
    expect(page.body.data.fields.bodyHtml).toContain('more than 500 levels')
  })

  test('that is long is cleaned and saved', async () => {
    const text = '<p>Clause<br>two</p>'.repeat(5000)
    await admin.post('/api/admin/pages', { title: 'Terms', bodyHtml: `${text}<script>x</script>` })
    const { body } = await shop.guest().get('/api/pages/terms')
    expect(body.bodyHtml).toBe(text.replaceAll('<br>', '<br />'))
  })

  test('that is stored already does not keep its product from being saved', async () => {
    const { id } = addProduct(shop.db, { descriptionHtml: '<div>'.repeat(600) })
    const { body } = await admin.get(`/api/admin/products/${id}`)
    const answer = await admin.put(`/api/admin/products/${id}`, { ...body.values, name: 'Deep' })
    expect(answer.status).toBe(200)
  })
})

test('a body with too many values is refused, with the limits named', async () => {
  const answer = await admin.post('/api/admin/products', { variants: listOf(100_000, () => ({})) })
  expect(refusal(answer)).toBe('413 too_many_values')
  expect(answer.body.message).toContain('80000 values')
})

test('an address with too many parameters is refused, as a page too', async () => {
  const query = listOf(101, number => `p${number}=1`).join('&')
  const answer = await shop.guest().get(`/api/products?${query}`)
  const page = await shop.guest().page(`/products?${query}`)
  expect(refusal(answer)).toBe('400 address_too_long')
  expect(page).toMatchObject({ status: 400, body: expect.stringContaining('100 parameters') })
})

describe('categories', () => {
  function nested(name, depth) {
    return ensureCategory(
      shop.db,
      listOf(depth, level => `${name} ${level}`),
    )
  }

  test('cannot be added or moved below the twentieth level', async () => {
    const level19 = nested('Long', 19)
    const level20 = nested('Long', 20)
    nested('Pair', 2)

    const added = await admin.post('/api/admin/categories', { name: 'New', parentId: level20 })
    const move = { name: 'Pair 0', parentId: level19 }
    const moved = await admin.put(`/api/admin/categories/${nested('Pair', 1)}`, move)
    expect(refusal(added)).toBe('400 category_too_deep')
    expect(refusal(moved)).toBe('400 category_too_deep')
  })

  test('that a shop already has 1,000 levels deep still have their page', async () => {
    addProduct(shop.db, { name: 'Deep Mug', categoryIds: [nested('Level', 1000)] })
    const page = await shop.guest().page('/products?category=level-999')
    expect(page).toMatchObject({ status: 200, body: expect.stringContaining('Deep Mug') })
  })

  test('reach all of their products when they are renamed and deleted', async () => {
    const id = ensureCategory(shop.db, ['Crockery'])
    const addAll = () => listOf(600, () => addProduct(shop.db, { categoryIds: [id] }))
    shop.db.$client.transaction(addAll).immediate()

    await admin.put(`/api/admin/categories/${id}`, { name: 'Porcelain', parentId: null })
    expect(await totalFound('q=porcelain')).toBe(600)
    await admin.delete(`/api/admin/categories/${id}`)
    expect(await totalFound('q=porcelain')).toBe(0)
  })

  test('reach their products in the background after a crash', async () => {
    const id = ensureCategory(shop.db, ['Before'])
    const product = addProduct(shop.db, { categoryIds: [id] })
    execute(shop.db, `update categories set name = 'Afterwards' where id = ?`, id)
    execute(shop.db, 'insert into stale_products values (?)', product.id)

    await expect.poll(() => totalFound('q=afterwards'), { timeout: 20_000 }).toBe(1)
    expect(value(shop.db, 'select count(*) from stale_products')).toBe(0)
  })
})
