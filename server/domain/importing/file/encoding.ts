import { createReadStream } from 'node:fs'
import iconv from 'iconv-lite'
import { invalid } from '#platform/errors'

const chunksOf = (path: string): AsyncIterable<Buffer> => createReadStream(path)

/** UTF-16 by its mark, or else by the zero that it puts beside every ASCII character. */
function wideEncoding(head: Buffer) {
  const mark = head.subarray(0, 4).toString('hex')
  if (mark === 'fffe0000') return 'utf-32le'
  if (mark === '0000feff') return 'utf-32be'
  if (mark.startsWith('fffe')) return 'utf-16le'
  if (mark.startsWith('feff')) return 'utf-16be'
  const zeros = (parity: number) =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length
  const [even, odd] = [zeros(0), zeros(1)]
  if (odd > head.length / 20 && odd > 10 * even) return 'utf-16le'
  if (even > head.length / 20 && even > 10 * odd) return 'utf-16be'
  if (even + odd > 2) throw invalid('file_not_table')
  return undefined
}

async function isUtf8(path: string) {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  try {
    for await (const chunk of chunksOf(path)) decoder.decode(chunk, { stream: true })
    decoder.decode()
    return true
  } catch {
    return false
  }
}

// What text in another code page looks like when it is read as Windows-1252.
const NOT_WESTERN = new RegExp(
  [
    '[\\uFFFDðþýÐÞÝšžŠŽŸ]', // Turkish and Central European letters, and the Mac's accents
    '[¡-ª¬-º¼-ÿ]{3}', // Cyrillic, Greek, Hebrew, Arabic and East Asian words
    '[a-z][À-ÖØ-Þ][a-z]|\\p{L}[‚„†‡ˆ‰‹˜¡¢£¤¥¦§¨¬¯±³¹¼¾¿]\\p{L}|[a-z]è[aeiou]|[a-z]iæ|[a-z][ìù][a-z]', // letters in unlikely places
    '[ÂÃ][\\u00A0-\\u00BF]|â€', // UTF-8, in a file that is not all UTF-8
  ].join('|'),
  'u',
)

/** Throws, quoting the doubtful word, unless the file reads as Western European text. */
async function assertWestern(path: string) {
  for await (const chunk of chunksOf(path)) {
    const text = iconv.decode(chunk, 'windows-1252')
    const at = text.search(NOT_WESTERN)
    if (at >= 0)
      throw invalid('encoding_unsure', 'encoding', {
        sample: text.slice(Math.max(0, at - 12), at + 12).replace(/\s+/g, ' '),
      })
  }
}

export async function detectEncoding(path: string, head: Buffer) {
  const wide = wideEncoding(head)
  if (wide) return wide
  if (await isUtf8(path)) return 'utf-8'
  await assertWestern(path)
  return 'windows-1252'
}

export async function* decodedText(path: string, encoding: string) {
  const decoder = iconv.getDecoder(iconv.encodingExists(encoding) ? encoding : 'utf-8')
  let first = true
  for await (const chunk of chunksOf(path)) {
    const text = decoder.write(chunk)
    // WordPress plugins may print white space before the byte-order mark.
    yield first ? text.replace(/^(\s*?)\uFEFF/, '$1') : text
    first = false
  }
  yield decoder.end() ?? ''
}
