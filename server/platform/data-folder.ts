import { accessSync, constants, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { openDatabase, type Db, type OpenOptions } from '#db/client'
import { StartError, type Config } from './config'
import { messageOf } from './errors'
import { makePrivate, PRIVATE_FOLDER_MODE } from './privacy'

export function databaseFile(folder: string): string {
  return join(folder, 'shop.db')
}

export function uploadsFolder(folder: string): string {
  return join(folder, 'uploads')
}

/** What buyers download. No route serves this folder by a file's name. */
export function filesFolder(folder: string): string {
  return join(folder, 'files')
}

export function secretFile(folder: string): string {
  return join(folder, 'secret')
}

function firstLineOf(error: unknown) {
  return messageOf(error).split('\n')[0]
}

function ensureWritableFolder(folder: string) {
  try {
    mkdirSync(uploadsFolder(folder), { recursive: true, mode: PRIVATE_FOLDER_MODE })
    accessSync(folder, constants.W_OK)
  } catch (error) {
    throw new StartError(
      `Cannot use the data folder ${folder} (${firstLineOf(error)}). Fix it, or set PINECART_DATA to another.`,
    )
  }
}

/** Opens the shop's database, creating the data folder if it is new. */
export function openFolder({ folder, database }: Config, options?: OpenOptions): Db {
  ensureWritableFolder(folder)

  try {
    const db = openDatabase(database ?? databaseFile(folder), options)
    makePrivate(folder)
    return db
  } catch (error) {
    const reason = firstLineOf(error)
    if (database) {
      throw new StartError(
        `Cannot use the database server (${reason}). Check PINECART_DATABASE_URL and PINECART_DATABASE_TOKEN, and that the libsql package is installed.`,
      )
    }
    throw new StartError(
      `Cannot open ${databaseFile(folder)} (${reason}). If it is damaged, pinecart restore brings back a backup.`,
    )
  }
}
