import type { Db } from '#db/client'
import { hasDemo } from '../demo/remove'
import { readToday } from '../settings/settings'

/** What the page of reports starts from. */
export function showReportsOverview(db: Db) {
  return { today: readToday(db), hasDemo: hasDemo(db) }
}
