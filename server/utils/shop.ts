import type { Auth } from '#domain/people/sign-in/auth'
import { readConfig, type Config } from '#platform/config'
import { openFolder } from '#platform/data-folder'
import { ensureSecret } from '#platform/secret'

interface Shop {
  config: Config
  db: ReturnType<typeof openFolder>
}

let shop: Shop | undefined
let auth: Promise<Auth> | undefined

/** This process's configuration and its connection to the database. */
export function useShop(): Shop {
  if (!shop) {
    const config = readConfig()
    // See #platform/locks for how the server waits instead.
    const db = openFolder(config, { mayWait: false })
    shop = { config, db }
  }
  return shop
}

async function loadBetterAuth() {
  const { createAuth } = await import('#domain/people/sign-in/auth')
  const { config, db } = useShop()

  const secret = ensureSecret(db, config)
  return createAuth(db, config, secret)
}

/** Loaded on first use: a process that has seen only guests never pays for it. */
export function useBetterAuth(): Promise<Auth> {
  auth ??= loadBetterAuth()
  return auth
}
