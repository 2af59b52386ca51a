import { and, eq, inArray } from 'drizzle-orm'
import type { Db } from '#db/client'
import { users } from '#db/schema'
import { contains } from '#platform/lists'
import { can, ROLES } from '#shared/permissions'

const MAX_RESULTS = 50
const TEAM_ROLES = ROLES.filter(role => can({ role }, 'team:read'))

/** Whom a todo can be assigned to. */
export function listStaff(db: Db, search: string) {
  return db
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(
      and(inArray(users.role, TEAM_ROLES), eq(users.active, true), contains([users.name], search)),
    )
    .orderBy(users.name)
    .limit(MAX_RESULTS)
    .all()
}
