import { openAndMigrate } from '#domain/upkeep/open'
import { readConfig, type Config } from '#platform/config'
import { printMessage } from './output'
import { MIGRATIONS_FOLDER } from './paths'

export interface Shop {
  config: Config
  db: Awaited<ReturnType<typeof openAndMigrate>>
}

/** Opens the shop that the environment names, and creates or migrates it if needed. */
export async function openShop(): Promise<Shop> {
  const config = readConfig()
  const db = await openAndMigrate(config, MIGRATIONS_FOLDER, printMessage)
  return { config, db }
}
