import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openAndMigrate } from '#domain/maintenance/open'
import { isTestKey, readStripeAccount } from '#domain/settings/connections'
import { readSettings } from '#domain/settings/settings'
import { setTrialCurrency } from '#domain/stripe-trial/order'
import { runTrial } from '#domain/stripe-trial/trial'
import { StartError } from '#platform/config'
import { withTemporaryFolder } from '#platform/temporary-folder'
import { defineSubcommand } from '../command'
import { openShop, type Shop } from '../open-shop'
import { MIGRATIONS_FOLDER } from '../paths'
import { readSecret } from '../prompt'

/** The shop's own, unless that is a live one. */
async function findTestKey({ db, config }: Shop) {
  const own = readStripeAccount(db, config)?.key ?? config.stripe.key ?? ''
  if (isTestKey(own)) return own

  const typed = await readSecret('PINECART_STRIPE_TEST_KEY', 'Stripe’s secret test key: ')
  const key = typed.trim()
  if (!isTestKey(key)) throw new StartError('This is no test key. One begins with sk_test_.')
  return key
}

export default defineSubcommand({
  name: 'try-stripe',
  description: 'Try a payment and its refunds at Stripe with a test key. The shop is not changed',
  args: {},
  async run() {
    const shop = await openShop()
    const key = await findTestKey(shop)
    // The trial asks Stripe how things stand, and so needs no webhook.
    const stripe = { ...shop.config.stripe, key, webhookSecret: 'unused' }

    await withTemporaryFolder(join(tmpdir(), 'pinecart-trial-'), async folder => {
      const config = { ...shop.config, folder, stripe, database: undefined }
      const db = await openAndMigrate(config, MIGRATIONS_FOLDER, () => {})
      setTrialCurrency(db, readSettings(shop.db).currency)

      const hasWorked = await runTrial({ db, config, print: console.log })
      if (!hasWorked) process.exitCode = 1
    })
  },
})
