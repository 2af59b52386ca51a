import type { Db } from '#db/client'
import { settings } from '#db/schema'
import type { Config } from '#platform/config'
import { invalid } from '#platform/errors'
import { writeOnce, type RequestKey } from '#platform/idempotency'
import { assertNotStale } from '#platform/rows'
import type { SettingsInput } from '#shared/schemas/settings'
import { changesBetween, logActivity, type Actor } from '../activity/log'
import { markReducedPricesAsStale } from '../catalog/browsing/reindex'
import { hasDemo } from '../demo/remove'
import { assertSeriesAreSound, nextNumber } from '../orders/accounting/document-numbers'
import { completeEarlierDocuments } from '../orders/accounting/seller'
import { acceptsCards } from '../settings/connections'
import { readSettings } from '../settings/settings'
import { changeCurrency, isCurrencyFixed } from './currency'
import { assertPauseIsAhead } from '../pause/pause'

type SettingsForm = ReturnType<typeof showSettings>

/** The form's values, with what the form needs to show beside them. */
export function showSettings(db: Db, config: Config) {
  const stored = readSettings(db)
  const { id: _id, needsLastNumbers: _needs, requireTwoFactor: _require, ...values } = stored

  return {
    values,
    cards: acceptsCards(db, config),
    currencyFixed: isCurrencyFixed(db),
    hasDemo: hasDemo(db),
    nextInvoice: nextNumber(db, stored, 'invoice').number,
    nextCreditNote: nextNumber(db, stored, 'credit_note').number,
  }
}

export function saveSettings(
  db: Db,
  config: Config,
  actor: Actor,
  input: SettingsInput,
  key?: RequestKey,
): SettingsForm {
  return writeOnce(db, key, () => {
    const before = readSettings(db)
    assertNotStale(before, input.version)

    const canBePaid = input.offerTransfer || input.offerCash || acceptsCards(db, config)
    if (!canBePaid) throw invalid('no_payment', 'offerCash')

    const after = { ...before, ...input, version: before.version + 1 }
    if (after.pricesAbroad !== 'same' && !after.country)
      throw invalid('needs_shop_country', 'country')
    if (!after.paused) after.reopensOn = null
    assertPauseIsAhead(after)
    assertSeriesAreSound(db, before, after)
    changeCurrency(db, actor, input.currency)
    db.update(settings).set(after).run()
    completeEarlierDocuments(db, before, after)
    if (after.consumerRules !== before.consumerRules) markReducedPricesAsStale(db)

    const changes = changesBetween(before, input)
    logActivity(db, actor, 'updated', { kind: 'settings', label: input.name }, changes)
    return showSettings(db, config)
  })
}
