import { registerEndpoint } from '@nuxt/test-utils/runtime'
import { createError, readBody } from 'h3'
import { beforeEach, expect, test } from 'vitest'
import { cartWith, freshPinia, later, slowHandler, visitOf } from './support'

let quantityOnServer

beforeEach(() => {
  quantityOnServer = 1
  registerEndpoint('/api/cart', () => cartWith(quantityOnServer))
  registerEndpoint('/api/cart/items/1', {
    method: 'PATCH',
    async handler(event) {
      const { quantity } = await readBody(event)
      quantityOnServer = quantity
      return cartWith(quantity)
    },
  })
})

function cartWithOneJug() {
  const cart = useCartStore(freshPinia())
  cart.init(cartWith(1))
  return cart
}

test('quick clicks show at once, arrive in order, and only a refused one is rolled back', async () => {
  const cart = cartWithOneJug()
  const received = []
  const firstAnswer = later()
  registerEndpoint('/api/cart/items/1', {
    method: 'PATCH',
    async handler(event) {
      const { quantity } = await readBody(event)
      received.push(quantity)
      if (quantity === 2) await firstAnswer.promise
      if (quantity === 4) throw createError({ statusCode: 409 })
      return cartWith(quantity)
    },
  })

  const clicks = Promise.allSettled(
    [2, 3, 4].map(quantity => cart.setQuantity(cart.lines[0], quantity)),
  )
  expect(cart).toMatchObject({ count: 4, totals: { total: 400 } })
  await expect.poll(() => received).toEqual([2])

  firstAnswer.resolve()
  const outcomes = await clicks
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected'])
  expect({ received, count: cart.count }).toEqual({ received: [2, 3, 4], count: 3 })
})

test('a slow visit does not undo a change of quantity', async () => {
  const cart = cartWithOneJug()
  const visit = slowHandler()
  registerEndpoint('/api/visit', visit.handler)

  const loading = useUserStore().loadVisit()
  await visit.asked
  await cart.setQuantity(cart.lines[0], 2)
  visit.resolve(visitOf(null, cartWith(1)))
  await loading

  expect({ count: cart.count, quantityOnServer }).toEqual({ count: 2, quantityOnServer: 2 })
})

test('a slow quote does not undo a change of quantity', async () => {
  const cart = cartWithOneJug()
  const quote = slowHandler()
  registerEndpoint('/api/checkout/quote', { method: 'POST', handler: quote.handler })

  const quoting = useCheckoutStore().requestQuote({ country: 'US', region: '' })
  await quote.asked
  const changing = cart.setQuantity(cart.lines[0], 2)
  // Time for the change to overtake the quote, if it could.
  await $fetch('/api/cart')
  quote.resolve({ cart: cartWith(1) })
  await Promise.all([quoting, changing])

  expect({ count: cart.count, quantityOnServer }).toEqual({ count: 2, quantityOnServer: 2 })
})
