import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { write, type Db } from '#db/client'
import { sharedSecret } from '#db/schema'
import type { Config } from './config'
import { newToken } from './tokens'

function ownSecret(folder: string) {
  const file = join(folder, 'secret')
  if (!existsSync(file)) {
    // A link appears whole or fails, so two processes starting at once end up with the same key.
    const draft = `${file}.${process.pid}`
    writeFileSync(draft, newToken(32), { mode: 0o600, flush: true })
    try {
      linkSync(draft, file)
    } catch (error) {
      if (!existsSync(file)) throw error
    } finally {
      rmSync(draft)
    }
  }
  return readFileSync(file, 'utf8').trim()
}

/** The key that signs sign-in cookies, made on first use. With a database server, the first machine's becomes everyone's. */
export function readSecret(db: Db, { folder, database }: Config) {
  if (!database) return ownSecret(folder)
  const stored = () => db.select().from(sharedSecret).get()?.secret
  return (
    stored() ??
    write(
      db,
      () =>
        stored() ??
        db
          .insert(sharedSecret)
          .values({ id: 1, secret: ownSecret(folder) })
          .returning()
          .get().secret,
    )
  )
}
