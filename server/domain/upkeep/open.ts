import type { Db } from '#db/client'
import { migrate, migrationState } from '#db/migrate'
import type { Config } from '#platform/config'
import { openFolder } from '#platform/data-folder'
import { backUp } from './backup'

/**
 * Opens the shop, creating it if it is new. One from an older version is backed up and then
 * migrated.
 */
export async function openAndMigrate(
  config: Config,
  migrationsFolder: string,
  print: (line: string) => void,
): Promise<Db> {
  const db = openFolder(config)
  const { applied, pending } = migrationState(db, migrationsFolder)
  if (pending.length === 0) return db

  if (applied === 0) {
    print(`Creating a shop in ${config.folder}…`)
  } else {
    const backup = await backUp(config, 'migration')
    print(`Backed up to ${backup.path}. Migrating the database…`)
  }

  migrate(db, migrationsFolder)
  return db
}
