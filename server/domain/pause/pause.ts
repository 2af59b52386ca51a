import { write, type Db } from '#db/client'
import { settings } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { dayIn } from '#platform/time'
import { readSettings, type Settings } from '../settings/settings'

// A paused shop takes no order from a shopper. Everything else goes on, and carts are kept.

function hasRunOut({ paused, reopensOn, timeZone }: Settings) {
  return paused && reopensOn !== null && reopensOn <= dayIn(timeZone)
}

/** Null while the shop sells. */
export function describePause({ paused, reopensOn, pauseNote }: Settings) {
  return paused ? { reopensOn, note: pauseNote } : null
}

export function assertNotPaused(db: Db): void {
  if (readSettings(db).paused) throw conflict('shop_paused')
}

/** Such a pause would end as soon as it was saved. */
export function assertPauseIsAhead(wanted: Settings): void {
  if (hasRunOut(wanted)) throw invalid('pause_over', 'reopensOn')
}

export function endPauseWhenDue(db: Db): void {
  if (!hasRunOut(readSettings(db))) return

  write(db, () => {
    const current = readSettings(db)
    if (!hasRunOut(current)) return

    // With a new version, a form that was opened during the pause cannot bring it back.
    const version = current.version + 1
    db.update(settings).set({ paused: false, reopensOn: null, version }).run()
  })
}
