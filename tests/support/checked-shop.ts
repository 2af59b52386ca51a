import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { checkShop } from '#domain/maintenance/check'
import { useServer } from './db'
import { startSmtp } from './smtp'
import { startStripe } from './stripe'

/** A server with mail, Stripe and a signed-in `shop.owner`. It must pass `pinecart check` after each test. */
export async function useCheckedShop(settings = {}) {
  const stripe = await startStripe()
  const smtp = await startSmtp()
  const shop = useServer({ ...stripe.settings, ...smtp.settings, ...settings })

  beforeAll(async () => {
    shop.owner = await shop.admin()
  })
  afterEach(() => {
    stripe.fault = undefined
    expect(checkShop(shop.db, shop.folder)).toEqual([])
  })
  afterAll(() => {
    stripe.stop()
    smtp.stop()
  })
  return { shop, stripe, smtp }
}
