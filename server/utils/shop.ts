import { readConfig } from '#platform/config'
import { openFolder } from '#platform/data-folder'
import { readSecret } from '#platform/secret'

function once<Value>(make: () => Value) {
  let value: Value | undefined
  return () => (value ??= make())
}

/** This process's settings and its connection to the database. */
export const useShop = once(() => {
  const config = readConfig()
  return { config, db: openFolder(config) }
})

/** Loaded on first use: a process that has seen only guests never pays for it. */
export const useBetterAuth = once(async () => {
  const { createAuth } = await import('#domain/accounts/auth')
  const { config, db } = useShop()
  return createAuth(db, config.url, readSecret(db, config))
})
