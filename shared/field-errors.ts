import type { z } from 'zod'

export interface Texts {
  [key: string]: string | Texts
}

export type Translate = (key: string, values?: Record<string, string | number>) => string

/** Either the parsed data, or each field's problem by its path. */
type CheckResult<Data> =
  { data: Data; fields?: undefined } | { data?: undefined; fields: Record<string, string> }

/** More than anyone mends at once. The rest show at the next try. */
const MAX_ERRORS = 200

function describeWrongType(issue: z.core.$ZodIssueInvalidType, t: Translate): string {
  if (issue.input === undefined || issue.input === null) return t('validation.required')
  if (issue.expected === 'int') return t('validation.integer')
  if (issue.expected === 'number') return t('validation.number')
  return t('validation.type', { type: issue.expected })
}

function describeTooSmall(issue: z.core.$ZodIssueTooSmall, t: Translate): string {
  const min = Number(issue.minimum)
  if (issue.origin === 'string' && min === 1) return t('validation.required')
  if (issue.origin === 'string') return t('validation.short', { min })
  if (issue.origin === 'array') return t('validation.few', { min })
  return t('validation.small', { min })
}

function describeTooBig(issue: z.core.$ZodIssueTooBig, t: Translate): string {
  const max = Number(issue.maximum)
  if (issue.origin === 'string') return t('validation.long', { max })
  if (issue.origin === 'array') return t('validation.many', { max })
  return t('validation.big', { max })
}

/** A Zod issue in the visitor's language. */
export function describeIssue(issue: z.core.$ZodIssue, t: Translate): string {
  // A schema's own rule names its text by key.
  if (issue.message.startsWith('validation.')) return t(issue.message)

  switch (issue.code) {
    case 'invalid_type':
      return describeWrongType(issue, t)
    case 'too_small':
      return describeTooSmall(issue, t)
    case 'too_big':
      return describeTooBig(issue, t)
    case 'invalid_value':
      return t('validation.choice', { values: issue.values.join(', ') })
    default:
      return t('validation.invalid')
  }
}

/** Parses with a schema and words each field's first problem, alike for forms and routes. */
export function check<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  t: Translate,
): CheckResult<z.output<Schema>> {
  const result = schema.safeParse(input, { reportInput: true })
  if (result.success) return { data: result.data }

  const fields: Record<string, string> = {}
  for (const issue of result.error.issues.slice(0, MAX_ERRORS)) {
    const path = issue.path.join('.')
    fields[path] ??= describeIssue(issue, t)
  }
  return { fields }
}
