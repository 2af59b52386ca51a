import { hashPassword } from 'better-auth/crypto'
import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { settings, shippingMethods, users } from '#db/schema'
import { writeWhenFree } from '#platform/locks'
import { EU_COUNTRIES } from '#shared/addresses/countries'
import type { Language } from '#shared/texts/preferences'
import type { SetupInput } from '#shared/schemas/account'
import { defaultsFor } from '#shared/shop-defaults'
import { createOrPromoteAdmin } from '../people/users/admins'
import type { PasswordProof } from '../people/sign-in/credentials'
import { consumeLink, getValidLink } from '../people/sign-in/one-time-links'
import { logActivity, type Actor } from '../activity/log'
import { completeEarlierDocuments } from '../orders/accounting/seller'
import { readSettings } from '../settings/settings'
import { changeCurrency, isCurrencyFixed } from './currency'

const FIRST_SHIPPING_PRICE = 500

/** What the setup form needs to know. Only a valid setup link is told. */
export function showSetup(db: Db, token: string) {
  getValidLink(db, ['setup'], token)
  return { currencyFixed: isCurrencyFixed(db) }
}

function settingsForCountry({ country, pricesIncludeTax, weightUnit }: SetupInput) {
  if (!country) return { pricesIncludeTax, weightUnit }
  const defaults = defaultsFor(country)
  const includesTax = pricesIncludeTax ?? defaults.pricesIncludeTax
  return {
    country,
    pricesIncludeTax: includesTax,
    // Where prices include tax, so does the price of shipping.
    taxShipping: includesTax || defaults.alwaysTaxesShipping,
    weightUnit: weightUnit ?? defaults.weightUnit,
    consumerRules: defaults.consumerRules,
  }
}

function saveShop(db: Db, input: SetupInput) {
  const { shopName: name, timeZone, address, vatNumber, taxNumber } = input
  const values = { name, timeZone, address, vatNumber, taxNumber, ...settingsForCountry(input) }

  const before = readSettings(db)
  db.update(settings).set(values).run()
  completeEarlierDocuments(db, before, readSettings(db))
}

/** An empty list means everywhere. */
function countriesShippedTo({ shipsTo, country }: SetupInput): string[] {
  if (!country || !shipsTo || shipsTo === 'everywhere') return []
  return shipsTo === 'eu' ? [...new Set([country, ...EU_COUNTRIES])] : [country]
}

/** Makes the method that a new shop comes with the owner's own. */
function saveShipping(db: Db, owner: Actor, input: SetupInput) {
  const method = db.select().from(shippingMethods).get()
  if (!method) return

  // The first price is in minor units: 5.00 dollars, and 500 yen and not 5.
  const price = input.shippingPrice ?? FIRST_SHIPPING_PRICE
  const countries = countriesShippedTo(input)
  db.update(shippingMethods)
    .set({ countries, price })
    .where(eq(shippingMethods.id, method.id))
    .run()

  if (input.shippingPrice === undefined) return
  logActivity(db, owner, 'updated', { kind: 'shipping', id: method.id, label: method.name })
}

/** Creates the owner, and says who and where the shop is, and where it ships. */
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
    saveShop(db, input)
    saveShipping(db, user, input)
    return { user, passwordHash }
  })
}
