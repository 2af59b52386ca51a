import type { z } from 'zod'

export interface Texts {
  [key: string]: string | Texts
}
export type Translate = (key: string, values?: Record<string, string | number>) => string

function describe(issue: z.core.$ZodIssue, t: Translate) {
  // A schema's own rule names its text by key.
  if (issue.message.startsWith('problem.')) return t(issue.message)
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined || issue.input === null) return t('problem.required')
      if (issue.expected === 'int') return t('problem.integer')
      return issue.expected === 'number'
        ? t('problem.number')
        : t('problem.type', { type: issue.expected })
    case 'too_small': {
      const min = Number(issue.minimum)
      if (issue.origin === 'string')
        return min === 1 ? t('problem.required') : t('problem.short', { min })
      return issue.origin === 'array' ? t('problem.few', { min }) : t('problem.small', { min })
    }
    case 'too_big': {
      const max = Number(issue.maximum)
      if (issue.origin === 'string') return t('problem.long', { max })
      return issue.origin === 'array' ? t('problem.many', { max }) : t('problem.big', { max })
    }
    case 'invalid_value':
      return t('problem.choice', { values: issue.values.join(', ') })
    default:
      return t('problem.invalid')
  }
}

/** Parses with a schema, and words each field's first problem. Forms and routes both use it, so they agree. */
export function check<Schema extends z.ZodType>(schema: Schema, input: unknown, t: Translate) {
  const result = schema.safeParse(input, { reportInput: true })
  if (result.success) return { data: result.data }
  const fields: Record<string, string> = {}
  for (const issue of result.error.issues) fields[issue.path.join('.')] ??= describe(issue, t)
  return { fields }
}
