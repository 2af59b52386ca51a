import { storeUpload } from '#platform/uploads'
import { invalid } from '#platform/errors'
import { shortHashOf } from '#platform/tokens'

/** The first four bytes of WOFF2, WOFF, OpenType and TrueType. */
const SIGNATURES = ['wOF2', 'wOFF', 'OTTO', '\0\x01\0\0', 'true']

/** Returns its URL. Browsers tell the four formats apart by themselves, so all get one ending. */
export async function storeFont(dataFolder: string, bytes: Buffer, name: string): Promise<string> {
  const signature = bytes.toString('latin1', 0, 4)
  if (!SIGNATURES.includes(signature)) throw invalid('not_a_font', undefined, { name })

  const fileName = `${shortHashOf(bytes)}.font`
  await storeUpload(dataFolder, fileName, bytes)
  return `/uploads/${fileName}`
}
