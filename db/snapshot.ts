import { closeSync, existsSync, fdatasyncSync, openSync } from 'node:fs'
import Database from 'better-sqlite3'
import { storageFault } from './faults'
import { downloadDatabase, type Remote } from './replica'

const PAGES_PER_STEP = 1000

/**
 * Copies the database as it is at one moment, a few pages at a time, holding up neither writers nor
 * this process.
 */
export async function snapshot(source: string | Remote, destination: string): Promise<void> {
  if (typeof source !== 'string') {
    downloadDatabase(source, destination)
    return
  }

  const client = new Database(source)
  const copy = openSync(destination, 'a')

  // Flushed only at its end, a large copy would keep the disk from the shop's own commits.
  function flushAndGoOn() {
    fdatasyncSync(copy)
    return PAGES_PER_STEP
  }

  try {
    // An open read transaction pins the moment. Without it, every write elsewhere would start the
    // copy again.
    client.exec('begin; select count(*) from sqlite_master')
    await client.backup(destination, { progress: flushAndGoOn })
  } finally {
    closeSync(copy)
    client.close()
  }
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
    return storageFault(error) === 'database_busy'
  } finally {
    client.close()
  }
}
