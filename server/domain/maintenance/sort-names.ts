import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { categories, discounts, pages } from '#db/schema'
import { rowExists } from '#platform/rows'
import { fold, toSortKey } from '#shared/texts/text'

// A migration is SQL, which cannot fold text. It leaves these columns empty.

const isCategoryUnfilled = eq(categories.sortName, '')
const isPageUnfilled = eq(pages.sortName, '')
const isCodeUnfilled = eq(discounts.foldedCode, '')

function fillCategories(db: Db) {
  const unfilled = db.select().from(categories).where(isCategoryUnfilled).all()
  for (const { id, name } of unfilled) {
    const sortName = toSortKey(name)
    db.update(categories).set({ sortName }).where(eq(categories.id, id)).run()
  }
}

function fillPages(db: Db) {
  const unfilled = db.select().from(pages).where(isPageUnfilled).all()
  for (const { id, title } of unfilled) {
    const sortName = toSortKey(title)
    db.update(pages).set({ sortName }).where(eq(pages.id, id)).run()
  }
}

function fillCodes(db: Db) {
  const unfilled = db.select().from(discounts).where(isCodeUnfilled).all()
  for (const { id, code } of unfilled) {
    const foldedCode = fold(code)
    db.update(discounts).set({ foldedCode }).where(eq(discounts.id, id)).run()
  }
}

function hasUnfilledRows(db: Db) {
  return (
    rowExists(db, categories, isCategoryUnfilled) ||
    rowExists(db, pages, isPageUnfilled) ||
    rowExists(db, discounts, isCodeUnfilled)
  )
}

/** Gives categories, pages and codes the keys by which they are sorted or found. */
export function fillSortNames(db: Db): void {
  if (!hasUnfilledRows(db)) return

  write(db, () => {
    fillCategories(db)
    fillPages(db)
    fillCodes(db)
  })
}
