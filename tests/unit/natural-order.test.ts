import { expect, test } from 'vitest'
import { discounts, redirects, variants } from '#db/schema'
import { listDiscounts } from '#domain/pricing/discounts'
import { listStock } from '#domain/stockroom/list'
import { inNaturalOrder } from '#platform/lists'
import { addProduct, execute, freshDb, rows } from '../support/db'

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

test.each([12, 21_000])(
  'a search of the stock with %i matches is sorted and filtered',
  async count => {
    const db = freshDb()
    addProduct(db, { name: 'Apron', sku: 'A-1' })
    const { id } = addProduct(db, { name: 'Bolt', sku: 'B-0' })
    execute(
      db,
      `with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < ?)
    insert into variants (product_id, position, options, sku) select ?, n, json_array(n), 'B-' || n from numbers`,
      count - 1,
      id,
    )

    for (const sort of ['name', 'sku']) {
      const { items, total } = await listStock(db, { q: 'bolt', sort, page: 4, pageSize: 3 }, false)
      expect({ total, skus: items.map(item => item.sku) }).toEqual({
        total: count,
        skus: ['B-9', 'B-10', 'B-11'],
      })
    }
  },
)
