import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { extractText } from 'unpdf'
import { fromBuffer } from 'yauzl'

/** The text of each page as PDF.js reads it, which is what a reader can select. */
export async function pagesOf(bytes) {
  // PDF.js takes the bytes for itself, so it gets a copy.
  const { text } = await extractText(new Uint8Array(bytes).slice())
  return text
}

/** With every run of white space as one space. */
export async function textOf(bytes) {
  const pages = await pagesOf(bytes)
  return pages.join(' ').replace(/\s+/g, ' ')
}

/** The files of a ZIP archive by their names. */
export async function unzip(bytes) {
  const zip = await promisify(fromBuffer)(bytes, { lazyEntries: true })
  const files = {}

  for await (const entry of zip.eachEntry()) {
    files[entry.fileName] = await buffer(await zip.openReadStreamPromise(entry))
  }
  return files
}
