import * as z from 'zod'

export const CHECKLIST_STEPS = [
  'products',
  'shipping',
  'tax',
  'payment',
  'mail',
  'terms',
  'backups',
] as const
export type ChecklistStep = (typeof CHECKLIST_STEPS)[number]

export const checklistInput = z.object({ step: z.enum(CHECKLIST_STEPS), ticked: z.boolean() })
export type ChecklistInput = z.output<typeof checklistInput>
