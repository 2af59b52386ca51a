import { expect, test } from 'vitest'
import { addProduct, execute, freshDb, rows } from '../support/db'
import { importContent } from '../support/importing'

function newShop() {
  const db = freshDb()
  addProduct(db, { name: 'Silver Ring', sku: 'RING-1', sourceId: 'woo:12' })
  return db
}

function reviewsIn(db) {
  return rows(
    db,
    'select rating, name, title, body, reply, status, verified, date(created_at) day from reviews',
  )
}

const LOVELY = {
  rating: 4,
  name: 'Sam',
  title: '',
  body: 'Lovely',
  reply: '',
  status: 'published',
  verified: 0,
  day: '2024-03-25',
}

test.for([
  [
    'Judge.me',
    'title,body,rating,review_date,source,curated,reviewer_name,reviewer_email,product_id,product_handle,reply\nFine,Lovely,4,2024-03-25 10:00:00 UTC,email,spam,Sam,sam@example.com,99,silver-ring,Thanks',
    { title: 'Fine', reply: 'Thanks', status: 'hidden' },
  ],
  [
    'Shopify',
    'product_handle,state,rating,title,author,email,location,body,reply,created_at,replied_at\nsilver-ring,published,4,Fine,Sam,sam@example.com,,Lovely,,2024-03-25 10:00:00 -0400,',
    { title: 'Fine' },
  ],
  [
    'WooCommerce',
    'comment_ID,comment_post_ID,comment_author,comment_author_email,comment_date,comment_content,comment_approved,comment_parent,rating,verified\n5,12,Sam,sam@example.com,2024-03-25 10:00:00,Lovely,0,0,4,1',
    { status: 'pending' },
  ],
  [
    'a sheet with names',
    'Product,Stars,Name,Review,Date\nsilver ring,★★★★☆,Sam,Lovely,"March 25, 2024"',
    {},
  ],
  [
    'a German sheet with SKUs',
    'SKU;Sterne;Name;Kommentar;Datum\nring-1;４,0;Sam;Lovely;25.03.2024',
    {},
  ],
])('a review from %s is read, and never verified', async ([, file, differences]) => {
  const db = newShop()
  expect(await importContent(db, file)).toMatchObject({
    format: 'reviews',
    errors: [],
    warnings: [],
  })
  expect(reviewsIn(db)).toEqual([{ ...LOVELY, ...differences }])
})

test('two that are alike both come, and importing again neither doubles nor shows a hidden one', async () => {
  const db = newShop()
  const file = 'SKU,Rating,Review\nRING-1,5,Lovely\nRING-1,5,Lovely'
  await importContent(db, file)
  execute(db, `update reviews set status = 'hidden' where id = 1`)

  expect(await importContent(db, file)).toMatchObject({ created: 0, unchanged: 2 })
  expect(reviewsIn(db).map(review => review.status)).toEqual(['hidden', 'published'])
})

test('those that match no product are listed, and the others come', async () => {
  const file =
    'Product,Rating,Review,comment_parent\nSilver Ring,5,A,0\nGold Ring,5,B,0\n,5,C,0\nSilver Ring,,Thanks,5'
  expect(await importContent(newShop(), file)).toMatchObject({
    created: 1,
    warnings: [
      { row: 3, code: 'review_unmatched' },
      { row: 4, code: 'review_without_product' },
      { row: 5, code: 'review_is_comment' },
    ],
  })
})

test('one date settles whether the day or the month comes first', async () => {
  const db = newShop()
  await importContent(db, 'SKU,Rating,Date\nRING-1,5,01/02/2024\nRING-1,4,12/25/2024')
  expect(reviewsIn(db).map(review => review.day)).toEqual(['2024-01-02', '2024-12-25'])
})

test.for([
  ['5,01/02/2024', 'review_date_unsure'],
  ['5,last year', 'review_date_unread'],
  ['4.5,2024-01-02', 'not_a_rating'],
  ['10,2024-01-02', 'not_a_rating'],
])('%s is refused with %s', async ([cells, code]) => {
  const { errors } = await importContent(newShop(), `SKU,Rating,Date\nRING-1,${cells}`)
  expect(errors).toEqual([{ row: 2, code }])
})

test('a catalogue with a column of ratings is still a catalogue', async () => {
  const { format } = await importContent(newShop(), 'Name,Price,Rating,Comment\nMug,5,4,New')
  expect(format).toBe('plain')
})
