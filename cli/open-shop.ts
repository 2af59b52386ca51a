import { openAndMigrate } from '#domain/maintenance/open'
import { readConfig, type Config } from '#platform/config'
import { findOtherOwner, handOver } from '#platform/privacy'
import { printMessage } from './output'
import { MIGRATIONS_FOLDER } from './paths'

export interface Shop {
  config: Config
  db: Awaited<ReturnType<typeof openAndMigrate>>
}

/**
 * Reads the environment. If root runs a command on another user's shop, as with `sudo`, what it
 * creates there becomes theirs when the process ends.
 */
export function readShopConfig(): Config {
  const config = readConfig()
  const owner = findOtherOwner(config.folder)
  if (owner) process.once('exit', () => handOver(config.folder, owner))
  return config
}

/** Opens the shop that the environment names, and creates or migrates it if needed. */
export async function openShop(): Promise<Shop> {
  const config = readShopConfig()
  const db = await openAndMigrate(config, MIGRATIONS_FOLDER, printMessage)
  return { config, db }
}
