import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { ensureSecret } from '#platform/secret'
import { createSetupLink } from '../people/users/admins'
import { DEMO_DISCOUNT_CODE, seedDemo } from '../demo/seed'
import { resumeMail } from '../outbox/outage'
import {
  acceptsCards,
  fillUnknownOrigins,
  heldConnections,
  isPublishableKey,
} from '../settings/connections'

interface Startup {
  /** The demo shop was added at this start. */
  addedDemo: boolean
  /** The path of the link that creates the owner, while the shop has none. */
  setupPath?: string
}

/** Why cards are not offered although the environment has a key for them, if that is so. */
function stripeWarning(db: Db, config: Config) {
  const { key, webhookSecret } = config.stripe
  if (isPublishableKey(key)) {
    return 'Cards are not offered: PINECART_STRIPE_SECRET_KEY is the publishable key (pk_…). Use the secret key (sk_…).'
  }
  if ((key || webhookSecret) && !acceptsCards(db, config)) {
    return 'Cards are not offered: they need both PINECART_STRIPE_SECRET_KEY and PINECART_STRIPE_WEBHOOK_SECRET.'
  }
  return undefined
}

function startupMessage(db: Db, config: Config, { addedDemo, setupPath }: Startup) {
  const lines = [`Pinecart is open at ${config.url}`]

  if (addedDemo) {
    lines.push(`It is filled with a demo shop. Try the discount code ${DEMO_DISCOUNT_CODE}.`)
  }
  const warning = stripeWarning(db, config)
  if (warning) lines.push(warning)
  if (heldConnections(db, config).length > 0) {
    lines.push(
      'Its connections or webhooks were entered at another address, and are not used. If this is the real shop, say so in the back office.',
    )
  }

  if (setupPath) {
    lines.push('')
    lines.push('Make it yours with this link. It works once, within an hour:')
    lines.push(`  ${config.url}${setupPath}`)
  }

  return lines.join('\n')
}

/** Readies a shop for serving, and returns what the terminal should say once it serves. */
export function prepareToServe(db: Db, config: Config): string {
  // Made now, so that the first sign-in and the first backup both find it.
  ensureSecret(db, config)
  // A shop that is upgraded where it stands is the real one.
  fillUnknownOrigins(db, config.url)

  // The environment may name another mail server now.
  resumeMail(db)

  let addedDemo = false
  if (config.demo) addedDemo = seedDemo(db)

  const setupPath = createSetupLink(db)
  return startupMessage(db, config, { addedDemo, setupPath })
}
