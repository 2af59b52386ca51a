import { hashPassword } from 'better-auth/crypto'
import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { settings, users } from '#db/schema'
import { writeWhenFree } from '#platform/locks'
import type { Language } from '#shared/preferences'
import type { SetupInput } from '#shared/schemas/account'
import { defaultsFor } from '#shared/shop-defaults'
import { createOrPromoteAdmin } from '../accounts/admins'
import type { PasswordProof } from '../accounts/credentials'
import { consumeLink, getValidLink } from '../accounts/one-time-links'
import { changeCurrency, isCurrencyFixed } from './currency'

/** What the setup form needs to know. Only a valid setup link is told. */
export function showSetup(db: Db, token: string) {
  getValidLink(db, ['setup'], token)
  return { currencyFixed: isCurrencyFixed(db) }
}

function settingsForCountry({ country, pricesIncludeTax, weightUnit }: SetupInput) {
  if (!country) return { pricesIncludeTax, weightUnit }
  const defaults = defaultsFor(country)
  return {
    country,
    pricesIncludeTax: pricesIncludeTax ?? defaults.pricesIncludeTax,
    // Where prices include tax, so does the price of shipping.
    taxShipping: pricesIncludeTax ?? defaults.pricesIncludeTax,
    weightUnit: weightUnit ?? defaults.weightUnit,
    consumerRules: defaults.consumerRules,
  }
}

/** Creates the owner, and gives the shop its name, country, currency and time zone. */
export async function completeSetup(
  db: Db,
  input: SetupInput,
  language: Language,
): Promise<PasswordProof> {
  // Checked before the slow hash too, so that a wrong token costs nothing.
  getValidLink(db, ['setup'], input.token)
  const passwordHash = await hashPassword(input.password)

  return writeWhenFree(db, () => {
    consumeLink(db, ['setup'], input.token)
    const { user } = createOrPromoteAdmin(db, {
      email: input.email,
      passwordHash,
      name: input.name,
    })

    // Mails to staff have no browser to go by.
    db.update(users).set({ language }).where(eq(users.id, user.id)).run()

    changeCurrency(db, user, input.currency)
    db.update(settings)
      .set({ name: input.shopName, timeZone: input.timeZone, ...settingsForCountry(input) })
      .run()
    return { user, passwordHash }
  })
}
