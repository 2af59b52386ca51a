import { gte, max } from 'drizzle-orm'
import type { Db } from '#db/client'
import { documents, laterSellers, type Seller } from '#db/schema'
import type { Settings } from '../../settings/settings'

export function sellerOf({ name, address, email, vatNumber, taxNumber }: Settings): Seller {
  return { name, address, email, vatNumber, taxNumber }
}

/** Call it when the settings change. The first address completes the documents that lack one. */
export function completeEarlierDocuments(db: Db, before: Settings, after: Settings): void {
  if (before.address !== '' || after.address === '') return

  const { lastDocumentId } = db
    .select({ lastDocumentId: max(documents.id) })
    .from(documents)
    .get()!
  if (lastDocumentId === null) return

  const values = { lastDocumentId, seller: sellerOf(after) }
  db.insert(laterSellers).values(values).onConflictDoNothing().run()
}

/** The seller that a document is printed with. */
export function printedSeller(db: Db, { id, content }: typeof documents.$inferSelect): Seller {
  if (content.seller.address !== '') return content.seller

  const later = db
    .select()
    .from(laterSellers)
    .where(gte(laterSellers.lastDocumentId, id))
    .orderBy(laterSellers.lastDocumentId)
    .get()
  return later?.seller ?? content.seller
}
