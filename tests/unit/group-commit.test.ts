import { expect, test } from 'vitest'
import { writeTogether } from '#db/group-commit'
import { execute, freshDb, value } from '../support/db'

const addPage = (db, slug) => execute(db, `insert into pages (slug, title) values (?, '')`, slug)
const slugs = db => value(db, 'select group_concat(slug) from pages')

test('work that shares a commit succeeds or fails by itself, and is answered after the commit', async () => {
  const db = freshDb()
  const outcomes = await Promise.allSettled(
    [['a'], ['b', 'a'], ['c']].map(names =>
      writeTogether(db, () => names.forEach(name => addPage(db, name))).then(
        () => db.$client.inTransaction,
      ),
    ),
  )
  expect([outcomes, slugs(db)]).toMatchObject([
    [{ value: false }, { status: 'rejected' }, { value: false }],
    'a,c',
  ])
})

test('when the transaction itself is lost, nobody is told of success', async () => {
  const db = freshDb()
  const outcomes = await Promise.allSettled(
    [
      () => addPage(db, 'a'),
      () => execute(db, `insert or rollback into pages (slug, title) values ('a', '')`),
      () => addPage(db, 'c'),
    ].map(work => writeTogether(db, work)),
  )
  expect([outcomes.map(({ status }) => status), slugs(db)]).toEqual([
    Array(3).fill('rejected'),
    null,
  ])
})
