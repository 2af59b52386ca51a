import * as z from 'zod'
import { LIMITS } from '../limits'
import { email, line, multiline, requiredLine } from './common'

export const messageInput = z.object({
  name: requiredLine(100),
  email,
  text: multiline(LIMITS.messageLength).min(1),
  /** The slug of a product that it is about. */
  product: line(255).default(''),
  /** The token of an order that it is about. */
  order: line(100).default(''),
})
export type MessageInput = z.output<typeof messageInput>
