import { expect, test } from 'vitest'
import { discounts, redirects, variants } from '#db/schema'
import { listDiscounts } from '#domain/pricing/discounts'
import { inNaturalOrder } from '#platform/lists'
import { freshDb, rows } from '../support/db'

test('a list sorts 1, 2, 10, in any case', () => {
  const db = freshDb()
  const codes = ['5OFF', '10OFF', 'save', 'SAVE1', 'save2', 'SAVE10', 'SAVER']
  for (const code of codes.toReversed()) {
    db.insert(discounts)
      .values({ code, foldedCode: code.toLowerCase(), kind: 'percent', value: 1 })
      .run()
  }

  const { items } = listDiscounts(db, { q: '', page: 1, pageSize: 10, sort: 'code' })
  expect(items.map(item => item.code)).toEqual(codes)
})

test.each([
  { table: variants, column: variants.sku, index: 'variants_sku_in_order' },
  { table: redirects, column: redirects.from, index: 'redirects_from_in_order' },
  { table: redirects, column: redirects.to, index: 'redirects_to_in_order' },
])('a long list is sorted by $index', ({ table, column, index }) => {
  const db = freshDb()
  const query = db.select({ id: table.id }).from(table).orderBy(inNaturalOrder(column), table.id)

  const plan = rows(db, `explain query plan ${query.toSQL().sql}`)
  expect(plan).toMatchObject([{ detail: expect.stringContaining(index) }])
})
