import { and, eq, or, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { giftCardMoves, giftCards } from '#db/schema'
import { BALANCE_REASONS } from '#shared/gift-cards'
import { sum } from '#shared/pricing/money'
import type { Period } from '#shared/schemas/reports'
import { hasState } from '../gift-cards/list'
import { readToday } from '../settings/settings'
import { giftCardMoveSlices } from './slices'

/** What is on the cards that have expired or are disabled. */
function blockedToday(db: Db) {
  const today = readToday(db)
  const isBlocked = or(hasState('expired', today), hasState('disabled', today))
  const columns = { amount: sql<number>`total(${giftCards.balance})` }
  const where = and(isBlocked, eq(giftCards.test, false))
  return db.select(columns).from(giftCards).where(where).get()!.amount
}

/** What the shop owed on gift cards before and after a period, and what has changed that. */
export async function showGiftCardReport(db: Db, period: Period) {
  const { reason, amount, day } = giftCardMoves
  const columns = {
    reason,
    before: sql<number>`total(iif(${day} < ${period.from}, ${amount}, 0))`,
    within: sql<number>`total(iif(${day} < ${period.from}, 0, ${amount}))`,
  }

  let owedBefore = 0
  const changes = new Map<string, number>()
  for await (const slice of giftCardMoveSlices(db, period.to)) {
    for (const row of db.select(columns).from(giftCardMoves).where(slice).groupBy(reason).all()) {
      owedBefore += row.before
      changes.set(row.reason, (changes.get(row.reason) ?? 0) + row.within)
    }
  }

  const rows = BALANCE_REASONS.map(name => ({ reason: name, amount: changes.get(name) ?? 0 }))
  return {
    owedBefore,
    /** What has left the cards is negative. */
    rows: rows.filter(row => row.amount !== 0),
    /** At the end of the period, on all cards. */
    owed: owedBefore + sum(rows.map(row => row.amount)),
    blockedToday: blockedToday(db),
  }
}
