import { errors as ERROR_TEXTS } from '../i18n/en/server.json'
import type { DeclaredRoute } from './routes'
import { jsonContent, type Schema } from './schema'

const MEANINGS = {
  400: 'The input is wrong. `data.fields` names each field and its error.',
  401: 'The sign-in or the API key is missing, wrong or has ended.',
  403: 'The permission is missing, or the write comes from another site.',
  404: 'There is no such record.',
  409: 'The input is fine, but the shop’s present state does not allow it.',
  413: 'The request is too large.',
  422: 'The `Idempotency-Key` was used for other content, or the email has an account.',
  429: 'There were too many requests. `Retry-After` says how many seconds to wait.',
  503: 'The database is busy or its disk is full. Nothing was changed, so try again.',
}
type Status = keyof typeof MEANINGS

const RETRY_AFTER = { 'Retry-After': { description: 'In seconds.', schema: { type: 'integer' } } }

/** Each code, with the text that goes with it in English. */
const codes = Object.entries(ERROR_TEXTS).map(([code, text]) => ({
  const: code,
  description: text,
}))

export const ERROR_SCHEMA: Schema = {
  type: 'object',
  required: ['message', 'data'],
  additionalProperties: true,
  properties: {
    message: { type: 'string', description: 'For people, in the language of `Accept-Language`.' },
    data: {
      type: 'object',
      description: 'Some errors add facts, such as the new `totals`.',
      required: ['code'],
      additionalProperties: true,
      properties: {
        code: { type: 'string', description: 'For programs.', anyOf: codes },
        fields: {
          type: 'object',
          description: 'Each field’s error, by its path.',
          additionalProperties: { type: 'string' },
        },
      },
    },
  },
}

/** They stand once in the document, and each route refers to them. */
export function sharedErrorResponses(): Record<string, object> {
  const content = jsonContent({ $ref: '#/components/schemas/Error' })
  const responses: Record<string, object> = {}

  for (const [status, description] of Object.entries(MEANINGS)) {
    const headers = ['429', '503'].includes(status) ? RETRY_AFTER : undefined
    responses[`Error${status}`] = { description, headers, content }
  }
  return responses
}

/** The errors that follow from a route's declaration. */
export function errorResponsesOf(
  route: DeclaredRoute,
  needsPermission: boolean,
): Record<string, object> {
  const isWrite = route.method !== 'get'
  const hasInput = isWrite || route.query !== undefined || route.params !== undefined

  const isPossible: Record<Status, boolean> = {
    400: hasInput,
    401: needsPermission || route.rateLimit === 'signIn',
    403: needsPermission || isWrite,
    404: hasInput,
    409: hasInput,
    413: isWrite,
    422: isWrite && route.repeat !== 'harmless',
    429: needsPermission || isWrite,
    503: true,
  }

  const statuses = Object.entries(isPossible).filter(([, possible]) => possible)
  return Object.fromEntries(
    statuses.map(([status]) => [status, { $ref: `#/components/responses/Error${status}` }]),
  )
}
