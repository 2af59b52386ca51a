import { addProduct, execute, rows } from './db'
import { orderHelpers } from './orders'

/** Shirts and their returns, for a test file that uses `useServer`. */
export function returnHelpers(shop, getAdmin, stripe) {
  const { read, act } = orderHelpers(shop, getAdmin)

  /** M and L cost 40.00, and XL 45.00. There are five of each. */
  function addShirt(product = {}) {
    const variants = [{ options: ['M'] }, { options: ['L'] }, { options: ['XL'], price: 4500 }]
    const values = { name: 'Shirt', price: 4000, stock: 5, optionNames: ['Size'], variants }
    const shirt = addProduct(shop.db, { ...values, ...product })
    const [m, l, xl] = shirt.variants.map(variant => variant.id)
    return { productId: shirt.id, m, l, xl }
  }

  /** A paid order of size M, with 5.00 for shipping. A `percent` off has ended by the time it is paid. */
  async function buyShirts({
    quantity = 1,
    percent,
    card,
    giftCard,
    shipped = quantity,
    product,
  } = {}) {
    const shirt = addShirt(product)
    const shopper = shop.guest()
    await shopper.add(shirt.m, quantity)
    if (giftCard) await shopper.put('/api/cart/gift-card', { code: giftCard.code })
    if (percent) {
      const code = `OFF${shirt.m}`
      await getAdmin().post('/api/admin/discounts', {
        code,
        kind: 'percent',
        value: percent * 1000,
        minimum: null,
        startsOn: null,
        endsOn: null,
        maxUses: null,
      })
      await shopper.put('/api/cart/discount', { code })
    }

    const buyer = {
      email: `buyer${shirt.m}@example.com`,
      paymentMethod: card ? 'stripe' : 'manual',
    }
    const { body: placed } = await shopper.place(await shopper.quote(buyer))
    execute(shop.db, 'delete from discounts')

    const session = card && stripe.pay(stripe.sessions.at(-1))
    if (card) await stripe.send(shop, 'checkout.session.completed', session)
    else await act(placed, 'pay')

    const lineId = (await read(placed)).lines[0].id
    if (shipped) await act(placed, 'ship', { lines: [{ id: lineId, quantity: shipped }] })
    return { ...placed, ...shirt, lineId, session }
  }

  function ask(order, line = {}, rest = {}) {
    const lines = [{ id: order.lineId, quantity: 1, ...line }]
    return shop.guest().post(`/api/orders/${order.token}/returns`, { lines, ...rest })
  }

  function step({ id }, action, body = {}) {
    return getAdmin().post(`/api/admin/returns/${id}/${action}`, body)
  }

  /** Requests a return and receives it. Gives the exchange's order, if there is one. */
  async function sendBack(order, line, receiving) {
    const { body: requested } = await ask(order, line)
    await step(requested, 'receive', receiving)
    if (!line?.exchangeFor) return undefined

    const exchange = await read((await read(order)).exchanges.at(-1))
    return { ...exchange, lineId: exchange.lines[0].id }
  }

  async function levelOf(variantId) {
    const { body } = await getAdmin().get('/api/admin/stock?pageSize=100&sort=-sku')
    const { onHand, committed, available } = body.items.find(item => item.variantId === variantId)
    return { onHand, committed, available }
  }

  function openTodos({ id }) {
    const todos = rows(shop.db, 'select kind from todos where order_id = ? and not completed', id)
    return todos.map(todo => todo.kind)
  }

  return { openTodos, read, act, addShirt, buyShirts, ask, step, sendBack, levelOf }
}
