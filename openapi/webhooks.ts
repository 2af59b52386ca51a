import { resolve } from 'node:path'
import { admin as adminTexts } from '../i18n/en/admin.json'
import { jsonContent, type Schema } from './schema'
import type { SourceTypes } from './source-types'

/** As the back office describes them, where a dot in a key would mean nesting. */
const EVENT_TEXTS: Record<string, string> = adminTexts.webhooks.types

const HEADERS = {
  'webhook-id': 'The same on every attempt.',
  'webhook-timestamp': 'When this attempt was signed, in seconds since 1970.',
  'webhook-signature': 'One or two signatures, each `v1,` and an HMAC-SHA256 in base64.',
}

const parameters = Object.entries(HEADERS).map(([name, description]) => ({
  name,
  in: 'header',
  required: true,
  description,
  schema: { type: 'string' },
}))

function operationOf(type: string, data: Schema) {
  const name = type.replace('.', '_')
  const body: Schema = {
    type: 'object',
    required: ['type', 'timestamp', 'data'],
    properties: {
      type: { type: 'string', const: type },
      timestamp: { type: 'string', format: 'date-time', description: 'When it happened.' },
      data,
    },
  }

  return {
    operationId: name,
    summary: EVENT_TEXTS[name],
    security: [],
    parameters,
    requestBody: { required: true, content: jsonContent(body) },
    responses: {
      '2XX': { description: 'It has arrived. After any other answer, it is sent again.' },
      410: { description: 'The shop turns this webhook off.' },
    },
  }
}

/** What the shop sends to other programs. */
export function webhookOperations(types: SourceTypes): Record<string, object> {
  const records = types.ofResults(resolve('server/domain/webhooks/message.ts'), 'RECORD_READERS')
  const entries = Object.entries(records).map(([type, data]) => [
    type,
    { post: operationOf(type, data) },
  ])
  return Object.fromEntries(entries)
}
