import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { write, type Db } from '#db/client'
import { sharedSecret } from '#db/schema'
import type { Config } from './config'
import { secretFile } from './data-folder'
import { PRIVATE_FILE_MODE } from './privacy'
import { newToken } from './tokens'

const SECRET_BYTES = 32

/**
 * A hard link appears whole or fails, so two processes starting at once end up with the same key.
 */
function createSecretFile(file: string) {
  const temporaryFile = `${file}.${process.pid}`
  writeFileSync(temporaryFile, newToken(SECRET_BYTES), { mode: PRIVATE_FILE_MODE, flush: true })

  try {
    linkSync(temporaryFile, file)
  } catch (error) {
    if (!existsSync(file)) throw error
  } finally {
    rmSync(temporaryFile)
  }
}

function ensureLocalSecret(folder: string) {
  const file = secretFile(folder)
  if (!existsSync(file)) createSecretFile(file)

  return readFileSync(file, 'utf8').trim()
}

function findSharedSecret(db: Db) {
  return db.select().from(sharedSecret).get()?.secret
}

function createSharedSecret(db: Db, folder: string) {
  return write(db, () => {
    // Another machine may have stored its own before this one got the write lock.
    const stored = findSharedSecret(db)
    if (stored !== undefined) return stored

    const secret = ensureLocalSecret(folder)
    db.insert(sharedSecret).values({ id: 1, secret }).run()
    return secret
  })
}

/**
 * The key that signs sign-in cookies, made on first use. With a database server, the first
 * machine's becomes everyone's.
 */
export function ensureSecret(db: Db, { folder, database }: Config): string {
  if (!database) return ensureLocalSecret(folder)

  const stored = findSharedSecret(db)
  if (stored !== undefined) return stored

  return createSharedSecret(db, folder)
}
