import { existsSync } from 'node:fs'
import Database from 'better-sqlite3'
import { storageErrorOf } from './errors'
import { downloadDatabase, type Remote } from './replica'

/** A vacuum writes the rows afresh. A copy of the file would bring along what has been deleted. */
function vacuumInto(source: string, destination: string) {
  const client = new Database(source)
  try {
    // The copy is packed and removed at once. Flushing it would keep the disk from the shop's commits.
    client.pragma('synchronous = OFF')
    client.prepare('vacuum into ?').run(destination)
  } finally {
    client.close()
  }
}

/**
 * Copies the database as it is at one moment. It holds up no writer, but it does hold up this process,
 * so a server leaves it to a worker.
 */
export function snapshot(source: string | Remote, destination: string): void {
  if (typeof source === 'string') {
    vacuumInto(source, destination)
    return
  }

  const download = `${destination}.download`
  downloadDatabase(source, download)
  vacuumInto(download, destination)
}

/** Whether another process has the database open. */
export function isInUse(file: string): boolean {
  if (!existsSync(file)) return false

  const client = new Database(file, { timeout: 0 })
  try {
    client.exec('pragma locking_mode = exclusive; begin exclusive; commit')
    return false
  } catch (error) {
    // A damaged file is not in use. It is why someone restores.
    return storageErrorOf(error) === 'database_busy'
  } finally {
    client.close()
  }
}
