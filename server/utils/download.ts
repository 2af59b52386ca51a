import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { H3Event } from 'h3'

/** Streams a file to the browser, no faster than it reads. `name` must not come from a user. */
export async function sendDownload(
  event: H3Event,
  name: string,
  type: string,
  content: AsyncIterable<string | Buffer> | string[],
) {
  setResponseHeaders(event, {
    'content-type': type,
    'content-disposition': `attachment; filename="${name}"`,
  })
  // The status has gone out by now. A failure breaks the connection, which tells the browser that the file is not whole.
  await pipeline(Readable.from(content), event.node.res).catch(err =>
    log.warn({ err }, 'download broken off'),
  )
}
