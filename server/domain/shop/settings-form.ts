import { write, type Db } from '#db/client'
import { settings } from '#db/schema'
import type { SettingsInput } from '#shared/schemas/settings'
import { changesBetween, logActivity, type Actor } from '../activity/log'
import { hasDemo } from '../demo/remove'
import { invalid } from '#platform/errors'
import { assertFresh } from '../activity/logged-tables'
import { changeCurrency, hasRealOrder } from './currency'
import { readSettings } from '../settings/settings'

export function showSettings(db: Db, cards: boolean) {
  const { id: _, ...values } = readSettings(db)
  return { values, cards, currencyFixed: hasRealOrder(db), hasDemo: hasDemo(db) }
}

export function saveSettings(db: Db, actor: Actor, input: SettingsInput, cards: boolean) {
  return write(db, () => {
    const old = readSettings(db)
    assertFresh(old, input.version)
    if (!input.offerTransfer && !input.offerCash && !cards) throw invalid('no_payment', 'offerCash')
    changeCurrency(db, input.currency)
    db.update(settings)
      .set({ ...input, version: old.version + 1 })
      .run()
    logActivity(
      db,
      actor,
      'updated',
      { kind: 'settings', label: input.name },
      changesBetween(old, input),
    )
    return showSettings(db, cards)
  })
}
