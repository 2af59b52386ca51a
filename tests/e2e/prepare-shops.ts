import { startShop } from '../support/server'

/** Seeding the demo takes seconds, so it is done once, and each test's shop starts from a copy. */
export default async function seedDemo() {
  const shop = await startShop({ PINECART_DEMO: '1' })
  await shop.kill()
  process.env.SEEDED_DEMO = shop.folder
  return shop.stop
}
