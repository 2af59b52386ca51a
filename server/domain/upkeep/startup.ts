import type { Db } from '#db/client'
import { createSetupLink } from '../accounts/admins'
import type { Config } from '#platform/config'
import { seedDemo } from '../demo/seed'
import { readSecret } from '#platform/secret'

/** Readies a shop for serving, and returns what the terminal should say once it does. */
export function welcome(db: Db, config: Config) {
  // Made now, so that the first sign-in and the first backup both find it.
  readSecret(db, config)
  const seeded = config.demo && seedDemo(db)
  const link = createSetupLink(db)
  return [
    `Pinecart is open at ${config.url}`,
    ...(seeded ? ['It is filled with a demo shop. Try the discount code WELCOME10.'] : []),
    ...(config.lacksStripeKey
      ? [
          'Cards are not offered: they need both PINECART_STRIPE_SECRET_KEY and PINECART_STRIPE_WEBHOOK_SECRET.',
        ]
      : []),
    ...(link
      ? [
          '',
          'Make it yours with this link. It works once, within an hour:',
          `  ${config.url}${link}`,
        ]
      : []),
  ].join('\n')
}
