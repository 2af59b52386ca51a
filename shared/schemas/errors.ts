import * as z from 'zod'

export const browserErrorInput = z.object({
  message: z.string().max(500),
  stack: z.string().max(2000),
  /** The route's name, not its address, which may hold a secret. */
  page: z.string().max(100),
  source: z.string().max(100),
})
