import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import contentDisposition from 'content-disposition'
import type { H3Event } from 'h3'
import parseRange from 'range-parser'

interface Download {
  /** Goes into a header as it is, so it must not be text that a user chose. */
  name: string
  type: string
  content: AsyncIterable<string | Buffer> | string | Buffer
}

export const CSV_TYPE = 'text/csv; charset=utf-8'

/** Sends a body in pieces, no faster than the other side reads. */
export async function streamBody(event: H3Event, content: Download['content']): Promise<void> {
  try {
    await pipeline(Readable.from(content), event.node.res)
  } catch (error) {
    // The status has gone out by now. A failure breaks the connection, which tells the browser that
    // the file is not whole.
    log.warn({ err: error }, 'download broken off')
  }
}

/** Streams a file for the browser to save. */
export function sendDownload(event: H3Event, { name, type, content }: Download): Promise<void> {
  setResponseHeaders(event, {
    'content-type': type,
    'content-disposition': `attachment; filename="${name}"`,
  })
  return streamBody(event, content)
}

/** What `parseRange` gives for a range that lies beyond the end. */
const UNSATISFIABLE = -1

/**
 * Sends a file that never changes, or the range of it that a browser asks for to resume. It is never
 * shown as a page of the shop, whatever it holds.
 */
export async function sendStoredFile(
  event: H3Event,
  { name, path }: { name: string; path: string },
): Promise<void> {
  const { size } = await stat(path)
  const ranges = parseRange(size, getHeader(event, 'range') ?? '')
  if (ranges === UNSATISFIABLE) {
    setResponseHeader(event, 'content-range', `bytes */${size}`)
    return sendNoContent(event, 416)
  }

  // Whoever asks for several ranges at once gets the whole file.
  const range = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined
  if (range) {
    setResponseStatus(event, 206)
    setResponseHeader(event, 'content-range', `bytes ${range.start}-${range.end}/${size}`)
  }

  setResponseHeaders(event, {
    'content-type': 'application/octet-stream',
    'content-disposition': contentDisposition(name),
    'content-length': range ? range.end - range.start + 1 : size,
    'cache-control': 'private, no-store',
    'accept-ranges': 'bytes',
    // A browser resumes only what has one.
    etag: `"${basename(path)}"`,
  })
  return streamBody(event, createReadStream(path, range))
}
