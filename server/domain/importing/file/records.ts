import { open } from 'node:fs/promises'
import { LIMITS } from '#shared/limits'
import { invalid } from '#platform/errors'
import { tooLarge } from '../too-large'
import { openCsv } from './csv'
import { detectEncoding } from './encoding'
import type { RecordFile } from './types'
import { openWorkbook } from './workbook'

const HEAD_BYTES = 4096

// A file's first four bytes tell its type. An .xlsx workbook is a zip archive.
const ZIP_SIGNATURE = 'PK\x03\x04'
const OLD_OFFICE_SIGNATURE = '\xD0\xCF\x11\xE0'
const UNREADABLE_SIGNATURES = [OLD_OFFICE_SIGNATURE, '%PDF', '\x89PNG']

/** A file's first bytes, once it is known to be a file and not too large. */
async function readHead(path: string): Promise<Buffer> {
  const file = await open(path).catch((error: NodeJS.ErrnoException) => {
    throw invalid('file_unreadable', undefined, { path, reason: error.code ?? '' })
  })

  try {
    const stats = await file.stat()
    if (stats.isDirectory()) throw invalid('file_unreadable', undefined, { path, reason: 'EISDIR' })
    if (stats.size > LIMITS.catalogBytes) throw tooLarge(LIMITS.catalogBytes)

    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)
    return buffer.subarray(0, bytesRead)
  } finally {
    await file.close()
  }
}

/** The rows of a CSV, TSV or .xlsx file, recognised by content, and which of them is the header. */
export async function openRecords(path: string, chosenEncoding?: string): Promise<RecordFile> {
  const head = await readHead(path)
  const signature = head.toString('latin1', 0, ZIP_SIGNATURE.length)
  if (signature === ZIP_SIGNATURE) return openWorkbook(path)
  if (UNREADABLE_SIGNATURES.includes(signature)) throw invalid('file_not_table')

  if (chosenEncoding) return openCsv(path, chosenEncoding)

  const detected = await detectEncoding(path, head)
  const file = await openCsv(path, detected.encoding)
  return { ...file, detected }
}
