import { createHash, randomBytes } from 'node:crypto'

/** Random text that cannot be guessed, and is safe in a URL. */
export function newToken(bytes = 18): string {
  return randomBytes(bytes).toString('base64url')
}

/** The SHA-256 hash, in hex. */
export function hashOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex')
}

/** Half of `hashOf`, which is enough for a unique name. */
export function shortHashOf(content: string | Buffer): string {
  return hashOf(content).slice(0, 32)
}
