import { createHash, randomBytes } from 'node:crypto'

export const newToken = (bytes = 18) => randomBytes(bytes).toString('base64url')

export const hashOf = (content: string | Buffer) =>
  createHash('sha256').update(content).digest('hex')
