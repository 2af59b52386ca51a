import * as z from 'zod'
import { KEY_PERMISSIONS } from '../permissions'
import { requiredLine } from './common'

export const apiKeyInput = z.object({
  /** The activity log calls it by this. */
  name: requiredLine(100),
  permissions: z.array(z.enum(KEY_PERMISSIONS)).min(1, 'validation.chooseOne').max(100),
})
export type ApiKeyInput = z.output<typeof apiKeyInput>
