import { isAscii } from 'node:buffer'
import { createReadStream } from 'node:fs'
import iconv from 'iconv-lite'
import { detect } from 'jschardet'
import { invalid } from '#platform/errors'

export interface DetectedEncoding {
  encoding: string
  /** For a code page, which is a guess: some of the file's words as they then read. */
  sample?: string
}

const UNICODE = ['ascii', 'utf-8', 'utf-8-sig', 'utf-16', 'utf-16-le', 'utf-16-be', 'utf-32']
/** What spreadsheets save, in the library's names. It knows many more, and would guess worse. */
const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'mac-roman',
  'cp932',
  'cp949',
  'gb18030',
  'big5',
]

/** As much as the library looks at. */
const DETECTION_BYTES = 200_000
const SAMPLE_WORDS = 5
const NON_ASCII_WORD = /\p{L}{0,20}\P{ASCII}\p{L}{0,20}/gu
/** WordPress plugins may print white space before the byte-order mark. */
const LEADING_BYTE_ORDER_MARK = /^(\s*?)\uFEFF/

function chunksOf(path: string, highWaterMark?: number): AsyncIterable<Buffer> {
  return createReadStream(path, { highWaterMark })
}

/** Plain ASCII reads alike in every code page, and the first accent may come late in a file. */
async function findNonAsciiChunk(path: string): Promise<Buffer | undefined> {
  for await (const chunk of chunksOf(path, DETECTION_BYTES)) {
    if (!isAscii(chunk)) return chunk
  }
  return undefined
}

/** A file's encoding, given its first bytes. */
export async function detectEncoding(path: string, head: Buffer): Promise<DetectedEncoding> {
  const bytes = (await findNonAsciiChunk(path)) ?? head
  const { encoding } = detect(bytes, { detectEncodings: [...UNICODE, ...CODE_PAGES] })
  if (!encoding) throw invalid('file_not_table')
  if (UNICODE.includes(encoding.toLowerCase())) return { encoding }

  const words = new Set(iconv.decode(bytes, encoding).match(NON_ASCII_WORD))
  return { encoding, sample: [...words].slice(0, SAMPLE_WORDS).join(', ') }
}

/** A file's text, a chunk at a time, without its byte-order mark. */
export async function* decodeFile(path: string, encoding: string): AsyncGenerator<string> {
  // iconv-lite has no name for UTF-8 with a byte-order mark.
  const decoder = iconv.getDecoder(iconv.encodingExists(encoding) ? encoding : 'utf-8')
  let isFirstChunk = true
  for await (const chunk of chunksOf(path)) {
    const text = decoder.write(chunk)
    yield isFirstChunk ? text.replace(LEADING_BYTE_ORDER_MARK, '$1') : text
    isFirstChunk = false
  }
  yield decoder.end() ?? ''
}
