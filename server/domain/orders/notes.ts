import { write, type Db } from '#db/client'
import type { Actor } from '../activity/log'
import { addOrderEvent, logOrderActivity } from './history'
import { getOrder } from './queries'

/** A note goes into the order's history, which only staff see. */
export function addNote(db: Db, actor: Actor, id: number, note: string): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)

    addOrderEvent(db, id, { kind: 'note', note, actor: actor.name })
    logOrderActivity(db, actor, 'noted', order)
    return { id }
  })
}
