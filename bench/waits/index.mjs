import { API_CASES } from './api-cases.mjs'
import { CATALOG_CASES } from './catalog-cases.mjs'
import { adminClient } from './client.mjs'
import { FILE_CASES } from './file-cases.mjs'
import { measureWait } from './measure.mjs'
import { MOVING_CASES } from './moving-cases.mjs'
import { OFFICE_CASES, writeWhileLocked } from './office-cases.mjs'
import { ORDER_CASES } from './order-cases.mjs'
import { PAYING_CASES } from './paying-cases.mjs'
import { LOOK_CASES } from './look-cases.mjs'
import { MAKER_CASES } from './maker-cases.mjs'
import { START_CASES } from './start-cases.mjs'
import { STOCK_CASES } from './stock-cases.mjs'
import { STOREFRONT_CASES } from './storefront-cases.mjs'
import { TAX_CASES } from './tax-cases.mjs'

// A feature whose work grows with its input or with the shop adds its worst case to one of these.
const CASES = {
  ...START_CASES,
  ...OFFICE_CASES,
  ...ORDER_CASES,
  ...STOREFRONT_CASES,
  ...CATALOG_CASES,
  ...TAX_CASES,
  ...FILE_CASES,
  ...MOVING_CASES,
  ...PAYING_CASES,
  ...STOCK_CASES,
  ...MAKER_CASES,
  ...LOOK_CASES,
  // Last, since one of them doubles the catalogue.
  ...API_CASES,
}

/**
 * How long other visitors wait during each of the heaviest requests. `only` picks cases by parts
 * of their names. Later cases meet the shop as earlier ones have left it.
 */
export async function* measureWaits({ port, server, cookie, db, catalogFile }, only) {
  const shop = { port, server, db, catalogFile, admin: adminClient(port, cookie) }

  const cases = Object.entries(CASES).map(([name, prepare]) => ({ name, prepare }))
  cases.push({ name: 'Write while the lock is held', prepare: writeWhileLocked, holdsLock: true })

  for (const { name, prepare, holdsLock } of cases) {
    const isPicked = !only || name in START_CASES || only.some(text => name.includes(text))
    if (!isPicked) continue
    const run = await prepare(shop)
    yield { name, ...(await measureWait(shop, { run, holdsLock })) }
  }
}
