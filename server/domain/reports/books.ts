import type { Db } from '#db/client'
import { dayIn } from '#platform/time'
import { hasDemo } from '../demo/remove'
import { readSettings } from '../settings/settings'

/** What the page of reports starts from. */
export function showBooks(db: Db) {
  return { today: dayIn(readSettings(db).timeZone), hasDemo: hasDemo(db) }
}
