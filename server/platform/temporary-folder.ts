import { mkdtempSync, rmSync } from 'node:fs'
import { rm } from 'node:fs/promises'

const WHOLE_FOLDER = { recursive: true, force: true }

/**
 * Runs `work` with a new private folder, whose path starts with `prefix`. The folder is removed
 * afterwards, also if the process exits meanwhile.
 */
export async function withTemporaryFolder<Result>(
  prefix: string,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(prefix)

  function removeAtExit() {
    rmSync(folder, WHOLE_FOLDER)
  }
  process.once('exit', removeAtExit)

  try {
    return await work(folder)
  } finally {
    await rm(folder, WHOLE_FOLDER)
    process.off('exit', removeAtExit)
  }
}
