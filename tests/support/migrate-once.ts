import { rmSync } from 'node:fs'
import { migrate } from '#db/migrate'
import { readConfig } from '#platform/config'
import { databaseFile, openFolder } from '#platform/data-folder'
import { scratchFolder } from './server'

/** Migrating takes longer than most tests, so it is done once, and they start from a copy. */
export default function migrateOnce() {
  const folder = scratchFolder()
  const db = openFolder(readConfig({ PINECART_DATA: folder }))
  migrate(db, 'db/migrations')
  db.$client.close()

  process.env.MIGRATED_DB = databaseFile(folder)
  return () => rmSync(folder, { recursive: true })
}
