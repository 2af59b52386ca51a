import assert from 'node:assert/strict'
import { request } from './load.mjs'
import { checkOut } from './shop.mjs'

const PAGE_SIZE = 24
const MAX_PAGES = 10
const PRODUCT_CARD = /class="card-name"/g

// A large prime, so that requests jump about the catalogue and still reach every product.
const PRODUCT_STRIDE = 104_729

const CATEGORIES_SQL =
  'select slug, total from categories join listing_counts on category_id = id order by slug'
const PRODUCTS_SQL = `
  select slug, name, (select min(id) from variants where product_id = products.id) as variantId
  from products where slug <> 'first'
`

/** How many full pages every category has. */
function commonPageCount(categories) {
  const fullPages = categories.map(({ total }) => Math.floor(total / PAGE_SIZE))
  return Math.max(1, Math.min(MAX_PAGES, ...fullPages))
}

/** The second word of each name, which in the made-up catalogue is the material. */
function searchWordsOf(products) {
  const words = products.map(({ name }) => name.split(' ')[1].toLowerCase())
  return [...new Set(words)]
}

/** A filter that no earlier request had, and that every product passes. */
function newFilter(n) {
  return `&maxPrice=${1_000_000 + n}`
}

/**
 * Each scenario makes request number n of its kind, and checks the answer. They walk through the
 * categories, the search words and the whole catalogue.
 */
export function scenariosFor(db, port) {
  const categories = db.prepare(CATEGORIES_SQL).all()
  const products = db.prepare(PRODUCTS_SQL).all()
  const searchWords = searchWordsOf(products)
  const pageCount = commonPageCount(categories)

  function categoryQuery(n) {
    const { slug } = categories[n % categories.length]
    const page = 1 + (Math.floor(n / categories.length) % pageCount)
    return `?category=${slug}&sort=price&page=${page}`
  }

  function countedQuery(n) {
    return `?option=Size:Large&include=filters&sort=price&page=${1 + (n % pageCount)}`
  }

  function productAt(n) {
    return products[(n * PRODUCT_STRIDE) % products.length]
  }

  async function requestFullList(path, options) {
    const answer = await request(port, path, options)
    assert.equal(answer.json().items.length, PAGE_SIZE)
  }

  return {
    categoryQuery,
    productAt,

    categoryJson: n => requestFullList(`/api/products${categoryQuery(n)}`),
    filteredJson: n =>
      requestFullList(`/api/products${categoryQuery(n)}&option=Size:Medium${newFilter(n)}`),
    countedJson: n => requestFullList(`/api/products${countedQuery(n)}${newFilter(n)}`),
    searchJson: n => requestFullList(`/api/products?q=${searchWords[n % searchWords.length]}`),
    checkout: n => checkOut(port, productAt(n).variantId),

    async productJson(n) {
      const { slug, name } = productAt(n)
      const answer = await request(port, `/api/products/${slug}`)
      assert.equal(answer.json().name, name)
    },

    async categoryPage(n) {
      const { bytes } = await request(port, `/products${categoryQuery(n)}`)
      const cards = bytes.toString().match(PRODUCT_CARD)
      assert.equal(cards.length, PAGE_SIZE)
    },

    async productPage(n) {
      const { slug, name } = productAt(n)
      const { bytes } = await request(port, `/products/${slug}`)
      assert(bytes.includes(name))
    },

    adminList(n, list, cookie) {
      const page = 1 + (n % MAX_PAGES)
      return requestFullList(`/api/admin/${list}?page=${page}`, { headers: { cookie } })
    },
  }
}
