import { startShop } from '../support/server'

async function startOnce(settings) {
  const shop = await startShop(settings)
  await shop.kill()
  return shop
}

/** A shop's first start takes seconds, so it is made once, and each test's shop starts from a copy. */
export default async function prepareShops() {
  const [demo, empty] = await Promise.all([startOnce({ PINECART_DEMO: '1' }), startOnce()])
  process.env.SEEDED_DEMO = demo.folder
  process.env.EMPTY_SHOP = empty.folder
  return () => Promise.all([demo.stop(), empty.stop()])
}
