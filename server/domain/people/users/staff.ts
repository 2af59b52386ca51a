import { and, eq, ne } from 'drizzle-orm'
import type { Db } from '#db/client'
import { users } from '#db/schema'
import { contains } from '#platform/lists'

const MAX_RESULTS = 50

/** Whom a todo can be assigned to. */
export function listStaff(db: Db, search: string) {
  return db
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(and(ne(users.role, 'customer'), eq(users.active, true), contains([users.name], search)))
    .orderBy(users.name)
    .limit(MAX_RESULTS)
    .all()
}
