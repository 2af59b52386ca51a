import * as z from 'zod'
import { ACTIVITY_KINDS } from '../activity'
import { ROLES } from '../permissions'
import { email, optionalParam, requiredLine, sortedBy, version } from './common'

export const inviteInput = z.object({ name: requiredLine(100), email, role: z.enum(ROLES) })
export type InviteInput = z.output<typeof inviteInput>

export const userInput = inviteInput.extend({ active: z.boolean(), version }).partial()
export type UserInput = z.output<typeof userInput>

export const usersQuery = sortedBy('name', 'email', 'role', 'createdAt').extend({
  role: optionalParam(z.enum(ROLES)),
  active: optionalParam(z.stringbool()),
})

export const activityQuery = sortedBy('at').extend({ kind: optionalParam(z.enum(ACTIVITY_KINDS)) })

export const signInRulesInput = z.object({
  /** Staff without two-factor sign-in can then do nothing but set it up. */
  requireTwoFactor: z.boolean(),
})
