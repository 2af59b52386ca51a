import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { activity, checklistTicks, offsiteStatus, products, taxRates } from '#db/schema'
import type { Config } from '#platform/config'
import { rowExists } from '#platform/rows'
import { CHECKLIST_STEPS, type ChecklistInput, type ChecklistStep } from '#shared/schemas/checklist'
import { hasShippingMethods } from '../pricing/shipping-options'
import { readMailServer } from '../settings/connections'
import { lacksBankDetails, readSettings } from '../settings/settings'
import { missingPageKinds } from '../content/legal-texts'

type Checklist = ReturnType<typeof showChecklist>

function stepsDone(db: Db, config: Config): Record<ChecklistStep, boolean> {
  return {
    products: rowExists(db, products, eq(products.demo, false)),
    // A new shop comes with a method, so the step is to have changed something.
    shipping: hasShippingMethods(db) && rowExists(db, activity, eq(activity.kind, 'shipping')),
    tax: rowExists(db, taxRates),
    payment: !lacksBankDetails(readSettings(db)),
    mail: readMailServer(db, config) !== undefined,
    terms: missingPageKinds(db).length === 0,
    backups: rowExists(db, offsiteStatus),
  }
}

/** What a new shop has yet to set up. A step is `done` by itself, or `ticked` by an admin. */
export function showChecklist(db: Db, config: Config) {
  const done = stepsDone(db, config)
  const ticks = db.select().from(checklistTicks).all()
  return CHECKLIST_STEPS.map(step => {
    // Without a method nobody can order, whatever was ticked.
    const isBlocking = step === 'shipping' && !hasShippingMethods(db)
    const ticked = !isBlocking && ticks.some(tick => tick.step === step)
    const missingPages = step === 'terms' ? missingPageKinds(db) : []
    return { step, done: done[step], ticked, missingPages }
  })
}

export function tickStep(db: Db, config: Config, { step, ticked }: ChecklistInput): Checklist {
  return write(db, () => {
    db.delete(checklistTicks).where(eq(checklistTicks.step, step)).run()
    if (ticked) db.insert(checklistTicks).values({ step }).run()
    return showChecklist(db, config)
  })
}
