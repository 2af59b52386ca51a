import { expect, test } from 'vitest'
import { finishReindexing, hasStaleProducts } from '#domain/catalog/browsing/reindex'
import { claimDueJob, isDue, makeDue } from '#platform/schedule'
import { addProduct, execute, freshDb } from '../support/db'

test('stale products are left to the process that is at them, until its lease is over', async () => {
  const db = freshDb()
  const { id } = addProduct(db)
  execute(db, 'insert into stale_products (product_id) values (?)', id)

  claimDueJob(db, 'reindex')
  await finishReindexing(db)
  expect(hasStaleProducts(db)).toBe(true)

  makeDue(db, 'reindex')
  await finishReindexing(db)
  expect(hasStaleProducts(db)).toBe(false)
  expect(isDue(db, 'reindex')).toBe(true)
})
