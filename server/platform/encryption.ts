import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto'

const ALGORITHM = 'aes-256-gcm'
const NONCE_BYTES = 12

/** The secret also signs cookies, so encryption gets a key of its own from it. */
function keyFrom(secret: string) {
  return createHmac('sha256', secret).update('pinecart encryption').digest()
}

/** Gives the nonce, the authentication tag and the encrypted text, separated by dots. */
export function encrypt(text: string, secret: string): string {
  const nonce = randomBytes(NONCE_BYTES)
  const cipher = createCipheriv(ALGORITHM, keyFrom(secret), nonce)
  const content = Buffer.concat([cipher.update(text), cipher.final()])
  const parts = [nonce, cipher.getAuthTag(), content]
  return parts.map(part => part.toString('base64url')).join('.')
}

/** Undefined if it was encrypted with another secret, or has been changed. */
export function decrypt(encrypted: string, secret: string): string | undefined {
  const [nonce, tag, content] = encrypted.split('.').map(part => Buffer.from(part, 'base64url'))
  if (!nonce || !tag || !content) return undefined

  try {
    const decipher = createDecipheriv(ALGORITHM, keyFrom(secret), nonce)
    decipher.setAuthTag(tag)
    return Buffer.concat([decipher.update(content), decipher.final()]).toString()
  } catch {
    return undefined
  }
}
