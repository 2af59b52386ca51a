import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { H3Event } from 'h3'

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
