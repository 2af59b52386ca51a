import { accessSync, constants, existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openDatabase } from '#db/client'
import { migrate, migrationState } from '#db/migrate'
import { StartError, type Config } from './config'
import { newToken } from './tokens'

export const uploadsFolder = (folder: string) => join(folder, 'uploads')

/** Opens the shop's database, creating the data folder if it is new. */
export function openFolder({ folder }: Config) {
  try {
    mkdirSync(uploadsFolder(folder), { recursive: true, mode: 0o700 })
    accessSync(folder, constants.W_OK)
    return openDatabase(join(folder, 'shop.db'))
  }
  catch (error) {
    throw new StartError(`Cannot use the data folder ${folder} (${error instanceof Error ? error.message : error}). Fix it, or set PINECART_DATA to another.`)
  }
}

export function openAndMigrate(config: Config, migrationsFolder: string, say: (line: string) => void) {
  const db = openFolder(config)
  const { applied, pending } = migrationState(db, migrationsFolder)
  if (pending.length) {
    say(applied ? 'Migrating the database…' : `Creating a shop in ${config.folder}…`)
    migrate(db, migrationsFolder)
  }
  return db
}

/** The key that signs sign-in cookies, made on first use. */
export function readSecret({ folder }: Config) {
  const file = join(folder, 'secret')
  if (!existsSync(file)) {
    // A link appears whole or fails, so two processes starting at once end up with the same key.
    const draft = `${file}.${process.pid}`
    writeFileSync(draft, newToken(32), { mode: 0o600, flush: true })
    try {
      linkSync(draft, file)
    }
    catch (error) {
      if (!existsSync(file)) throw error
    }
    finally {
      rmSync(draft)
    }
  }
  return readFileSync(file, 'utf8').trim()
}
