import { createReadStream } from 'node:fs'
import iconv from 'iconv-lite'
import { invalid } from '#platform/errors'

/** In hexadecimal. UTF-32 comes first, because one of its marks starts like UTF-16's. */
const BYTE_ORDER_MARKS = [
  { bytes: 'fffe0000', encoding: 'utf-32le' },
  { bytes: '0000feff', encoding: 'utf-32be' },
  { bytes: 'fffe', encoding: 'utf-16le' },
  { bytes: 'feff', encoding: 'utf-16be' },
]

/** WordPress plugins may print white space before the byte-order mark. */
const LEADING_BYTE_ORDER_MARK = /^(\s*?)\uFEFF/
/** In Shift JIS. */
const TWO_KANA = /(?:\x82[\x9F-\xF1]|\x83[\x40-\x96]){2}/
const TWO_KANJI = /(?:[\x88-\x9F][\x40-\xFC]){2}/
const JAPANESE_HEADER = /商品|品名|品番|価格|単価|在庫/
const WHITE_SPACE = /\s+/g

/** With more zero bytes than this, a file that is not UTF-16 is not text. */
const MAX_STRAY_ZEROS = 2

/** How many characters to quote on each side of a doubtful one. */
const QUOTED_CHARACTERS = 12

// What text in another code page looks like when it is read as Windows-1252.
const NOT_WESTERN = new RegExp(
  [
    // Turkish and Central European letters, and the Mac's accents
    '[\\uFFFDðþýÐÞÝšžŠŽŸƒ‡ˆ]',
    // Cyrillic, Greek, Hebrew, Arabic and East Asian words
    '[¡-ª¬-º¼-ÿ]{3}',
    // A capital or a symbol inside a word
    '[a-z][À-ÖØ-Þ][a-z]|\\p{L}[‚„†‡ˆ‰‹˜¡¢£¤¥¦§¨¬¯±³¹¼¾¿]\\p{L}',
    // Letters in unlikely places
    '[a-z]è[aeiou]|[a-z]iæ|[a-z][ìù][a-z]',
    // UTF-8, in a file that is not all UTF-8
    '[ÂÃ][\\u00A0-\\u00BF]|â€',
  ].join('|'),
  'u',
)

function chunksOf(path: string): AsyncIterable<Buffer> {
  return createReadStream(path)
}

function encodingByMark(head: Buffer): string | undefined {
  const firstBytes = head.toString('hex', 0, 4)
  return BYTE_ORDER_MARKS.find(mark => firstBytes.startsWith(mark.bytes))?.encoding
}

/** UTF-16 puts a zero beside every ASCII character, and always on the same side. */
function encodingByZeros(head: Buffer): string | undefined {
  const atEven = head.filter((byte, index) => byte === 0 && index % 2 === 0).length
  const atOdd = head.filter((byte, index) => byte === 0 && index % 2 === 1).length

  const manyZeros = head.length / 20
  if (atOdd > manyZeros && atOdd > 10 * atEven) return 'utf-16le'
  if (atEven > manyZeros && atEven > 10 * atOdd) return 'utf-16be'
  if (atEven + atOdd > MAX_STRAY_ZEROS) throw invalid('file_not_table')
  return undefined
}

async function isValid(path: string, encoding: string): Promise<boolean> {
  const decoder = new TextDecoder(encoding, { fatal: true })
  try {
    for await (const chunk of chunksOf(path)) decoder.decode(chunk, { stream: true })
    decoder.decode()
    return true
  } catch {
    return false
  }
}

async function hasBytes(path: string, pattern: RegExp): Promise<boolean> {
  for await (const chunk of chunksOf(path)) {
    if (pattern.test(chunk.toString('latin1'))) return true
  }
  return false
}

/** Chinese and the Mac's accents can be valid Shift JIS too, but they make no Japanese words. */
async function isJapanese(path: string, head: Buffer): Promise<boolean> {
  return JAPANESE_HEADER.test(iconv.decode(head, 'shift_jis')) || hasBytes(path, TWO_KANA)
}

/** Throws, quoting the doubtful word, if the file has the pattern when it is read in an encoding. */
async function assertNoMatch(path: string, pattern: RegExp, encoding: string): Promise<void> {
  for await (const chunk of chunksOf(path)) {
    const index = iconv.decode(chunk, encoding).search(pattern)
    if (index === -1) continue

    const bytes = chunk.subarray(Math.max(0, index - QUOTED_CHARACTERS), index + QUOTED_CHARACTERS)
    const sample = iconv.decode(bytes, 'windows-1252').replace(WHITE_SPACE, ' ')
    throw invalid('encoding_unsure', 'encoding', { sample })
  }
}

/** A file's encoding, given its first bytes. It throws rather than guess between code pages. */
export async function detectEncoding(path: string, head: Buffer): Promise<string> {
  const wideEncoding = encodingByMark(head) ?? encodingByZeros(head)
  if (wideEncoding) return wideEncoding
  if (await isValid(path, 'utf-8')) return 'utf-8'

  if (await isValid(path, 'shift_jis')) {
    if (await isJapanese(path, head)) return 'shift_jis'
    // In Windows-1252, these bytes are mostly quotation marks.
    await assertNoMatch(path, TWO_KANJI, 'latin1')
  }

  await assertNoMatch(path, NOT_WESTERN, 'windows-1252')
  return 'windows-1252'
}

/** A file's text, a chunk at a time, without its byte-order mark. */
export async function* decodeFile(path: string, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(iconv.encodingExists(encoding) ? encoding : 'utf-8')
  let isFirstChunk = true
  for await (const chunk of chunksOf(path)) {
    const text = decoder.write(chunk)
    yield isFirstChunk ? text.replace(LEADING_BYTE_ORDER_MARK, '$1') : text
    isFirstChunk = false
  }
  yield decoder.end() ?? ''
}
