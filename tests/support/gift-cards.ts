import { addProduct } from './db'

/** Gift cards for a test file that uses `useServer`. `getAdmin` gives the signed-in admin. */
export function giftCardHelpers(shop, getAdmin) {
  async function issue(amount, details = {}) {
    const { body } = await getAdmin().post('/api/admin/gift-cards', { amount, ...details })
    return body
  }

  async function balanceOf({ code }) {
    const { body } = await shop.guest().post('/api/gift-cards/balance', { code })
    return body.balance
  }

  /** A guest with one unit at this price, and these cards, in their cart. */
  async function shopperWith(price, cards, product = {}) {
    const shopper = shop.guest()
    await shopper.add(addProduct(shop.db, { price, ...product }).variantId)
    for (const { code } of cards) await shopper.put('/api/cart/gift-card', { code })
    return shopper
  }

  /** Places the order of such a guest. Nothing is shipped, so its total is the price. */
  async function spend(price, cards, order = {}) {
    const shopper = await shopperWith(price, cards, { needsShipping: false })
    const { body } = await shopper.place(await shopper.quote(order))
    return { ...body, shopper }
  }

  return { issue, balanceOf, shopperWith, spend }
}
