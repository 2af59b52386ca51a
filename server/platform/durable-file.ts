import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { PRIVATE_FILE_MODE } from './privacy'

const WRITE_CHUNK_BYTES = 4 * 1024 * 1024

/** Each write reaches the disk by itself. One flush at the end would hold up the shop's commits. */
export function writeDurably(content: AsyncIterable<Buffer>, path: string): Promise<void> {
  const output = createWriteStream(path, {
    flags: 'as',
    mode: PRIVATE_FILE_MODE,
    highWaterMark: WRITE_CHUNK_BYTES,
  })
  return pipeline(content, output)
}
