import { accessSync, constants, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { openDatabase } from '#db/client'
import { StartError, type Config } from './config'
import { messageOf } from './errors'

export { catchUp } from '#db/client'
export { writeTogether } from '#db/group-commit'

export const databaseFile = (folder: string) => join(folder, 'shop.db')
export const uploadsFolder = (folder: string) => join(folder, 'uploads')

function orExplain<Result>(attempt: () => Result, explain: (reason: string) => string) {
  try {
    return attempt()
  } catch (error) {
    throw new StartError(explain(messageOf(error).split('\n')[0]!))
  }
}

/** Opens the shop's database, creating the data folder if it is new. */
export function openFolder({ folder, database }: Config) {
  orExplain(
    () => {
      mkdirSync(uploadsFolder(folder), { recursive: true, mode: 0o700 })
      accessSync(folder, constants.W_OK)
    },
    reason =>
      `Cannot use the data folder ${folder} (${reason}). Fix it, or set PINECART_DATA to another.`,
  )

  return orExplain(
    () => openDatabase(database ?? databaseFile(folder)),
    reason =>
      database
        ? `Cannot use the database server (${reason}). Check PINECART_DATABASE_URL and PINECART_DATABASE_TOKEN, and that the libsql package is installed.`
        : `Cannot open ${databaseFile(folder)} (${reason}). If it is damaged, pinecart restore brings back a backup.`,
  )
}
