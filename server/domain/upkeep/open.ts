import { migrate, migrationState } from '#db/migrate'
import type { Config } from '#platform/config'
import { openFolder } from '#platform/data-folder'
import { backUp } from './backup'

/** Opens the shop, creating it if it is new. One from an older version is backed up and then migrated. */
export async function openAndMigrate(
  config: Config,
  migrationsFolder: string,
  say: (line: string) => void,
) {
  const db = openFolder(config)
  const { applied, pending } = migrationState(db, migrationsFolder)
  if (!pending.length) return db
  if (applied)
    say(`Backed up to ${(await backUp(config, 'migration')).path}. Migrating the database…`)
  else say(`Creating a shop in ${config.folder}…`)
  migrate(db, migrationsFolder)
  return db
}
