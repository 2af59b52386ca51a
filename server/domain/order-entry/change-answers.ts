import { write, type Db } from '#db/client'
import { conflict, invalid } from '#platform/errors'
import { quantityIn } from '#shared/orders/refund-lines'
import { answerLines } from '#shared/questions'
import type { ChangeAnswersInput } from '#shared/schemas/questions'
import type { Actor } from '../activity/log'
import { updateLine } from '../orders/fulfilment/restock'
import { leftToShip } from '../orders/fulfilment/shipments'
import { addOrderEvent, logOrderActivity } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import { assertAsSeen, assertNotImported, getOrder, linesOf, updateOrder } from '../orders/queries'
import { checkAnswers } from '../questions/answers'

/** For a line of which nothing has left. Its buyer is told. */
export function changeAnswers(
  db: Db,
  actor: Actor,
  id: number,
  input: ChangeAnswersInput,
): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    assertNotImported(order)
    assertAsSeen(order, input.version)

    const line = linesOf(db, id).find(candidate => candidate.id === input.lineId)
    if (!line) throw invalid('line_not_in_order', 'lineId')

    const isToShip = quantityIn(leftToShip(db, order), line.id) > 0
    if (line.shipped > 0 || !isToShip) throw conflict('answers_final')

    const answers = checkAnswers(line.questions, input.answers)
    const oldValue = answerLines(line).join('\n')
    const newValue = answerLines({ ...line, answers }).join('\n')
    if (newValue === oldValue) return { id }

    updateLine(db, line, { answers })
    // A slip that is already printed has the old text, so shipping from its screen is refused.
    updateOrder(db, id, { version: order.version + 1 })

    addOrderEvent(db, id, { kind: 'answers_changed', oldValue, newValue, actor: actor.name })
    mailBuyer(db, 'changed', order)
    logOrderActivity(db, actor, 'updated', order, ['answers'])
    return { id }
  })
}
