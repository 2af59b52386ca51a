import { addProduct } from './db'

/** Orders for a test file that uses `useServer`. `getAdmin` gives the signed-in admin. */
export function orderHelpers(shop, getAdmin) {
  async function read({ id }) {
    const { body } = await getAdmin().get(`/api/admin/orders/${id}`)
    return body
  }

  function act({ id }, action, body = {}) {
    return getAdmin().post(`/api/admin/orders/${id}/${action}`, body)
  }

  /** A guest's order for three mugs and a jug, each with ten in stock. */
  async function place({ paid = true, ...order } = {}) {
    const mug = addProduct(shop.db, { name: 'Mug', sku: 'MUG-2', stock: 10 })
    const jug = addProduct(shop.db, { name: 'Jug', sku: 'MUG-10', stock: 10, price: 2500 })

    const guest = shop.guest()
    await guest.add(mug.variantId, 3)
    const { body: placed } = await guest.buy(jug.variantId, 1, order)
    if (paid) await act(placed, 'pay')
    return read(placed)
  }

  return { read, act, place }
}
