import { crc32 } from 'node:zlib'
import { SaxesParser } from 'saxes'
import yauzl from 'yauzl'
import { ShopError } from '#platform/errors'
import { LIMITS, MB } from '#shared/limits'
import { sum } from '#shared/pricing/money'

// An .xlsx workbook is a zip archive of XML files.

export interface Archive {
  zip: yauzl.ZipFile
  /** By their paths, in lower case. */
  files: Map<string, yauzl.Entry>
}

/** Names are without their namespace's prefix, which programs choose freely. */
export interface XmlElement {
  name: string
  attributes: Record<string, string>
  children: XmlElement[]
  text: string
}

const PREFIX = /^[^:]*:/

/** The caller closes `zip`. */
export async function openArchive(path: string): Promise<Archive> {
  const zip = await yauzl.openPromise(path, { autoClose: false })
  try {
    const files = new Map<string, yauzl.Entry>()
    for await (const entry of zip.eachEntry()) files.set(entry.fileName.toLowerCase(), entry)
    assertUnpacksWithinLimit([...files.values()])
    return { zip, files }
  } catch (error) {
    zip.close()
    throw error
  }
}

/** yauzl stops at a file that is larger than it says, so the stated sizes can be trusted. */
function assertUnpacksWithinLimit(entries: yauzl.Entry[]): void {
  const size = sum(entries.map(entry => entry.uncompressedSize))
  if (size <= LIMITS.catalogBytes) return
  throw new ShopError('tooLarge', 'workbook_too_large', { megabytes: LIMITS.catalogBytes / MB })
}

async function* readText({ zip }: Archive, entry: yauzl.Entry): AsyncGenerator<string> {
  const chunks: AsyncIterable<Buffer> = await zip.openReadStreamPromise(entry)
  const decoder = new TextDecoder()
  let checksum = 0

  for await (const chunk of chunks) {
    checksum = crc32(chunk, checksum)
    yield decoder.decode(chunk, { stream: true })
  }
  if (checksum !== entry.crc32) throw new Error(`${entry.fileName} is damaged`)
}

/** A parser that builds only the elements with this name, and adds each to `finished`. */
function createParser(name: string, finished: XmlElement[]) {
  const parser = new SaxesParser()
  const openElements: XmlElement[] = []

  function addText(text: string) {
    const element = openElements.at(-1)
    if (element) element.text += text
  }

  parser.on('opentag', tag => {
    const parent = openElements.at(-1)
    const tagName = tag.name.replace(PREFIX, '')
    if (!parent && tagName !== name) return

    const element = { name: tagName, attributes: tag.attributes, children: [], text: '' }
    parent?.children.push(element)
    openElements.push(element)
  })
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('closetag', () => {
    const element = openElements.pop()
    if (element && openElements.length === 0) finished.push(element)
  })
  return parser
}

/** The elements of one name in a file, one after the other. A file that is missing has none. */
export async function* readElements(
  archive: Archive,
  path: string,
  name: string,
): AsyncGenerator<XmlElement> {
  const entry = archive.files.get(path.toLowerCase())
  if (!entry) return

  const finished: XmlElement[] = []
  const parser = createParser(name, finished)
  for await (const text of readText(archive, entry)) {
    parser.write(text)
    yield* finished.splice(0)
  }
  parser.close()
}

export function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter(child => child.name === name)
}
