import { write, type Db } from '#db/client'
import type { Config } from '#platform/config'
import { logActivity, type Actor } from '../activity/log'
import { heldConnections, releaseConnections } from '../settings/connections'

/** An admin says that this is no copy: the stored connections and webhooks are used here. */
export function confirmRealShop(db: Db, config: Config, actor: Actor): { origin: string } {
  return write(db, () => {
    const released = heldConnections(db, config)
    releaseConnections(db, config)
    if (released.length > 0) {
      logActivity(db, actor, 'updated', { kind: 'settings', label: config.url }, released)
    }
    return { origin: config.url }
  })
}
