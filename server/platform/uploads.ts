import { readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { uploadsFolder } from './data-folder'
import { notFound } from './errors'
import { newToken } from './tokens'

// The public files: pictures and fonts. Each is named by a hash of its content, and never changes.

/** The group is the hash. */
export const UPLOAD_NAME = /^(\w+)(?:-\d+\.webp|\.font)$/

/** The file gets its name only once it is whole. */
export async function storeUpload(
  dataFolder: string,
  fileName: string,
  content: Buffer,
): Promise<void> {
  const folder = uploadsFolder(dataFolder)
  const temporaryFile = join(folder, `.${newToken()}`)
  await writeFile(temporaryFile, content, { flush: true })
  await rename(temporaryFile, join(folder, fileName))
}

export async function readUpload(dataFolder: string, fileName: string): Promise<Buffer> {
  if (!UPLOAD_NAME.test(fileName)) throw notFound()

  try {
    return await readFile(join(uploadsFolder(dataFolder), fileName))
  } catch {
    throw notFound()
  }
}
