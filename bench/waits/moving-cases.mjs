import { listOf } from './client.mjs'

const ORDERS_HEADER =
  'Name,Email,Financial Status,Fulfillment Status,Currency,Subtotal,Shipping,Taxes,Total,Created at,' +
  'Lineitem quantity,Lineitem name,Lineitem price,Shipping Name,Shipping Address1,Shipping City,Shipping Country'
const RATES_HEADER =
  'Country code,State code,Postcode,City,Rate %,Name,Priority,Compound,Shipping,Class'

/** Two lines each, numbered above any order of the shop's. */
function ordersFile(count) {
  const orders = listOf(count, index => {
    const name = `#${5_000_000 - index}`
    const buyer = `Zoë Müller ${index},${index} Große Straße,Berlin,DE`
    const figures = 'paid,fulfilled,USD,30.00,5.00,0.00,35.00,2025-01-01 12:00:00 +0100'
    return [
      `${name},moved${index % 60_000}@example.com,${figures},1,Item ${index % 5000},10.00,${buyer}`,
      `${name},,,,,,,,,,2,Tea - Green,10.00,,,,`,
    ]
  })
  return [ORDERS_HEADER, ...orders.flat()].join('\n')
}

function ratesFile(count) {
  const rates = listOf(count, index => `US,,${1000 + index},,${5 + (index % 40) / 10},Tax,1,0,0,`)
  return [RATES_HEADER, ...rates].join('\n')
}

function moveIn(content) {
  return async ({ admin }) => {
    const path = await admin.upload(content())
    return () => admin.importUpload(path)
  }
}

export const MOVING_CASES = {
  'Import 100,000 orders': moveIn(() => ordersFile(100_000)),
  'Import 40,000 tax rates': moveIn(() => ratesFile(40_000)),
}
