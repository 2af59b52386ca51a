import { expect, test } from 'vitest'
import { groupCommit } from '#db/group-commit'
import { execute, freshDb, value } from '../support/db'

function addPages(db, ...slugs) {
  for (const slug of slugs) execute(db, `insert into pages (slug, title) values (?, '')`, slug)
}

function storedSlugs(db) {
  return value(db, 'select group_concat(slug) from pages')
}

test('work that shares a commit succeeds or fails by itself, and is answered after the commit', async () => {
  const db = freshDb()

  async function commitPages(...slugs) {
    await groupCommit(db, () => addPages(db, ...slugs))
    return { inTransaction: db.$client.inTransaction }
  }

  const outcomes = await Promise.allSettled([
    commitPages('a'),
    commitPages('b', 'a'),
    commitPages('c'),
  ])

  expect(outcomes).toMatchObject([
    { value: { inTransaction: false } },
    { status: 'rejected' },
    { value: { inTransaction: false } },
  ])
  expect(storedSlugs(db)).toBe('a,c')
})

test('when the transaction itself is lost, nobody is told of success', async () => {
  const db = freshDb()
  const endsTransaction = `insert or rollback into pages (slug, title) values ('a', '')`

  const outcomes = await Promise.allSettled([
    groupCommit(db, () => addPages(db, 'a')),
    groupCommit(db, () => execute(db, endsTransaction)),
    groupCommit(db, () => addPages(db, 'c')),
  ])

  expect(outcomes.map(outcome => outcome.status)).toEqual(['rejected', 'rejected', 'rejected'])
  expect(storedSlugs(db)).toBeNull()
})
