import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { categories, discounts, pages } from '#db/schema'
import { rowExists } from '#platform/rows'
import { fold, toSortKey } from '#shared/text'

// A migration is SQL, which cannot fold text. It leaves these columns empty.

function fillCategories(db: Db) {
  for (const { id, name } of db
    .select()
    .from(categories)
    .where(eq(categories.sortName, ''))
    .all()) {
    db.update(categories)
      .set({ sortName: toSortKey(name) })
      .where(eq(categories.id, id))
      .run()
  }
}

function fillPages(db: Db) {
  for (const { id, title } of db.select().from(pages).where(eq(pages.sortName, '')).all()) {
    db.update(pages)
      .set({ sortName: toSortKey(title) })
      .where(eq(pages.id, id))
      .run()
  }
}

function fillCodes(db: Db) {
  for (const { id, code } of db
    .select()
    .from(discounts)
    .where(eq(discounts.foldedCode, ''))
    .all()) {
    db.update(discounts)
      .set({ foldedCode: fold(code) })
      .where(eq(discounts.id, id))
      .run()
  }
}

function lacksKeys(db: Db) {
  return (
    rowExists(db, categories, eq(categories.sortName, '')) ||
    rowExists(db, pages, eq(pages.sortName, '')) ||
    rowExists(db, discounts, eq(discounts.foldedCode, ''))
  )
}

/** Gives categories, pages and codes the keys by which they are sorted or found. */
export function fillNameKeys(db: Db): void {
  if (!lacksKeys(db)) return

  write(db, () => {
    fillCategories(db)
    fillPages(db)
    fillCodes(db)
  })
}
