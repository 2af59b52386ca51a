import { setTimeout as sleep } from 'node:timers/promises'
import { request } from '../load.mjs'
import { checkOutCart } from '../shop.mjs'
import { listOf, productForm } from './client.mjs'

// A case prepares what it needs, and gives the function that makes the heavy request.

const PRODUCTS = '/api/admin/products'
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz0123456789']

function search(text, rest = '') {
  const path = `/api/products?q=${encodeURIComponent(text)}${rest}`
  return ({ port }) =>
    () =>
      request(port, path)
}

function addProduct(admin, variantCount, values) {
  return admin.json('POST', PRODUCTS, productForm(variantCount, values))
}

/** A word that half of the products or more have, in any catalogue. */
function commonWord(db) {
  const html = db.prepare('select description_html from products where id = 2').pluck().get()
  return /<p>(\w+)/.exec(html)[1]
}

async function waitUntilReindexed(db) {
  const anyStale = db.prepare('select 1 from stale_products')
  while (anyStale.get()) await sleep(200)
}

/** A category at the top that holds all the others, and so every product. */
async function categoryOfEverything({ admin, db }) {
  const body = { name: `Everything ${Date.now()}`, parentId: null }
  const { id } = await admin.json('POST', '/api/admin/categories', body)
  db.prepare('update categories set parent_id = ? where parent_id is null and id <> ?').run(id, id)
  return `/api/admin/categories/${id}`
}

export const CATALOG_CASES = {
  'Search for `s s s …`': search('s '.repeat(100).trim()),
  'Search for `s-s-s-…`': search('s-'.repeat(99) + 's'),
  'Search for every letter and digit': search(LETTERS.join(' ')),
  'Search for eight short beginnings': search('co da pa ki ga tr ma s'),
  'Search for one letter, last page': search('s', '&page=4000'),

  'Search for a whole description'({ port, db }) {
    const html = db.prepare('select description_html from products where id = 2').pluck().get()
    return search(html.slice('<p>'.length, 200))({ port })
  },

  'Search for a common word, by name'({ port, db }) {
    return search(commonWord(db), '&sort=name&page=2000')({ port })
  },

  'Create a product with 2,048 variants'({ admin }) {
    return () => addProduct(admin, 2048)
  },

  async 'Change the price and stock of them all'({ admin }) {
    const { id, values } = await addProduct(admin, 2048)
    const variants = values.variants.map(variant => ({ ...variant, price: 1200, stock: 0 }))
    return () => admin.send('PUT', `${PRODUCTS}/${id}`, { ...values, variants })
  },

  async 'Its edit page'({ admin }) {
    const { id } = await addProduct(admin, 2048)
    return () => admin.get(`/admin/products/${id}`)
  },

  async 'Its public page'({ admin, port }) {
    const { values } = await addProduct(admin, 2048)
    return () => request(port, `/products/${values.slug}`)
  },

  async 'Its stock page'({ admin }) {
    const { id } = await addProduct(admin, 2048)
    return () => admin.get(`/admin/products/${id}/stock`)
  },

  async 'Copy, archive and delete it'({ admin }) {
    const { id } = await addProduct(admin, 2048)
    return async () => {
      await admin.send('POST', `${PRODUCTS}/${id}/duplicate`)
      await admin.send('PATCH', `${PRODUCTS}/${id}`, { status: 'archived' })
      await admin.send('DELETE', `${PRODUCTS}/${id}`)
    }
  },

  async 'Show and order a cart that sells out 200 of them'({ admin, port }) {
    const { values } = await addProduct(admin, 2048)
    const headers = {}
    for (const { id } of values.variants.slice(0, 200)) {
      const body = { variantId: id, quantity: 1 }
      const { cookie } = await request(port, '/api/cart/items', { body, headers })
      headers.cookie = cookie
    }
    return async () => {
      await request(port, '/cart', { headers })
      await request(port, '/checkout', { headers })
      const order = await checkOutCart(port, headers.cookie)
      await request(port, `/orders/${order.json().token}`)
    }
  },

  'Save a description of 50,000 nested `div`s'({ admin }) {
    const form = productForm(1, { descriptionHtml: '<div>'.repeat(50_000) })
    return () => admin.send('POST', PRODUCTS, form, 400)
  },

  'Save and show a description of 100,000 tags'({ admin, port }) {
    return async () => {
      const { values } = await addProduct(admin, 1, {
        descriptionHtml: '<b>a</b> '.repeat(100_000),
      })
      await request(port, `/products/${values.slug}`)
    }
  },

  'Save 3,000 invalid variants'({ admin }) {
    const form = productForm(0, { variants: listOf(3000, () => ({})) })
    return () => admin.send('POST', PRODUCTS, form, 400)
  },

  'Send 300,000 JSON values'({ port }) {
    const body = { quantity: listOf(300_000, () => ({})) }
    return () => request(port, '/api/cart/items', { body, status: 413 })
  },

  async 'Rename a category that holds every product'(shop) {
    const path = await categoryOfEverything(shop)
    return () => shop.admin.send('PUT', path, { name: 'Renamed', parentId: null })
  },

  'Search for one letter until all are indexed again'({ port, db }) {
    const anyStale = db.prepare('select 1 from stale_products')
    return async () => {
      while (anyStale.get()) {
        await search('s')({ port })()
        await sleep(500)
      }
      await search('s')({ port })()
    }
  },

  async 'Delete that category'({ admin, db }) {
    const id = db.prepare(`select id from categories where name = 'Renamed'`).pluck().get()
    return async () => {
      await admin.send('DELETE', `/api/admin/categories/${id}`)
      await waitUntilReindexed(db)
    }
  },
}
