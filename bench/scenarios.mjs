import assert from 'node:assert/strict'
import { call } from './load.mjs'
import { checkOut } from './shop.mjs'

/** Request number n of each kind. They walk through the categories, the search words and the whole catalogue, and check each answer. */
export function scenariosFor(db, port) {
  const categories = db
    .prepare(
      'select slug, total from categories join listing_counts on category_id = id order by slug',
    )
    .all()
  const products = db
    .prepare(
      `select slug, name, (select min(id) from variants where product_id = products.id) as variantId from products where slug <> 'first'`,
    )
    .all()
  const words = [...new Set(products.map(({ name }) => name.split(' ')[1].toLowerCase()))]
  const pages = Math.max(1, Math.min(10, ...categories.map(({ total }) => Math.floor(total / 24))))

  const shelf = n =>
    `?category=${categories[n % categories.length].slug}&sort=price&page=${1 + (Math.floor(n / categories.length) % pages)}`
  const product = n => products[(n * 104_729) % products.length]
  const fullPage = async (path, options) =>
    assert.equal((await call(port, path, options)).json().items.length, 24)

  return {
    shelf,
    product,
    list: n => fullPage(`/api/products${shelf(n)}`),
    search: n => fullPage(`/api/products?q=${words[n % words.length]}`),
    one: async n =>
      assert.equal(
        (await call(port, `/api/products/${product(n).slug}`)).json().name,
        product(n).name,
      ),
    checkout: n => checkOut(port, product(n).variantId),
    categoryPage: async n =>
      assert.equal(
        (await call(port, `/products${shelf(n)}`)).bytes.toString().match(/class="card-name"/g)
          .length,
        24,
      ),
    productPage: async n =>
      assert((await call(port, `/products/${product(n).slug}`)).bytes.includes(product(n).name)),
    adminList: (name, cookie) => n =>
      fullPage(`/api/admin/${name}?page=${1 + (n % 10)}`, { headers: { cookie } }),
  }
}
