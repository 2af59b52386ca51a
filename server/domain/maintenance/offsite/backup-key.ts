import { Decrypter, Encrypter, generateX25519Identity, identityToRecipient } from 'age-encryption'
import { invalid } from '#platform/errors'

// Backups in the store are encrypted in the age format (https://age-encryption.org), so any age tool
// can open them. The key has two halves. The shop keeps only the one that locks, the recipient.

const BACKUP_KEY = /AGE-SECRET-KEY-1[\dA-Z]{58}/
const WHITE_SPACE = /\s/g

export function newBackupKey(): Promise<string> {
  return generateX25519Identity()
}

/** Finds the key in what was typed or pasted, which may be the whole file that it was saved in. */
export async function readBackupKey(text: string): Promise<{ key: string; recipient: string }> {
  const [key = ''] = BACKUP_KEY.exec(text.replace(WHITE_SPACE, '').toUpperCase()) ?? []

  try {
    // A key ends in a checksum, so a slip of the finger fails here.
    return { key, recipient: await identityToRecipient(key) }
  } catch {
    throw invalid('backup_key_invalid', 'backupKey')
  }
}

/** As `ReadableStream.from` does, which TypeScript does not know yet. It reads only on demand. */
function toWebStream(content: AsyncIterable<Uint8Array>) {
  const chunks = content[Symbol.asyncIterator]()

  return new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
  })
}

export function lock(
  content: AsyncIterable<Uint8Array>,
  recipient: string,
): Promise<AsyncIterable<Uint8Array>> {
  const encrypter = new Encrypter()
  encrypter.addRecipient(recipient)
  return encrypter.encrypt(toWebStream(content))
}

/** Reading fails if a byte has been changed, or the end is missing. */
export function unlock(
  content: AsyncIterable<Uint8Array>,
  key: string,
): Promise<AsyncIterable<Uint8Array>> {
  const decrypter = new Decrypter()
  decrypter.addIdentity(key)
  return decrypter.decrypt(toWebStream(content))
}
