import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders, products } from '#db/schema'

// What a todo or a mail needs to name its order or product, and to link to it.

interface OrderLink {
  id: number
  number: number
  importedName: string | null
}

export function findOrderLink(db: Db, id?: number | null): OrderLink | null {
  if (!id) return null

  const link = { id: orders.id, number: orders.number, importedName: orders.importedName }
  return db.select(link).from(orders).where(eq(orders.id, id)).get() ?? null
}

export function findProductLink(db: Db, id?: number | null): { id: number; name: string } | null {
  if (!id) return null

  const link = { id: products.id, name: products.name }
  return db.select(link).from(products).where(eq(products.id, id)).get() ?? null
}
