import * as z from 'zod'
import { isOpenToKeys, type Permission } from '#shared/permissions'
import { errorResponsesOf } from './errors'
import type { DeclaredRoute } from './routes'
import { jsonContent, type Schema } from './schema'
import type { RouteTypes } from './source-types'
import { tagOf } from './tags'

const BYTES: Schema = { type: 'string', format: 'binary' }

/** Zod spells a date out as a pattern, and bounds every integer. Neither tells a reader anything. */
function dropNoise({ jsonSchema }: { jsonSchema: Schema }) {
  if (jsonSchema.format?.startsWith('date')) delete jsonSchema.pattern
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum
}

function inputSchemaOf(input: z.ZodType): Schema {
  const options = { io: 'input', unrepresentable: 'any', override: dropNoise } as const
  const { $schema: _dialect, ...schema } = z.toJSONSchema(input, options)
  return schema
}

function fieldsOf(schema: Schema): [string, Schema][] {
  const fields = Object.entries(schema.properties ?? {})
  return fields.map(([name, field]) => [name, typeof field === 'object' ? field : {}])
}

function parametersIn(place: 'path' | 'query', input: z.ZodType | undefined, types: RouteTypes) {
  if (!input) return []

  const schema = inputSchemaOf(input)
  return fieldsOf(schema).map(([name, field]) => ({
    name,
    in: place,
    required: place === 'path' || schema.required?.includes(name),
    description: types.commentOnInput('query', name),
    schema: field,
  }))
}

function idempotencyParameters({ method, repeat, requiresKey }: DeclaredRoute) {
  if (method === 'get' || repeat === 'harmless') return []

  const description = ['Sent again with the same key, the write happens only once.']
  if (requiresKey === 'headerOrBody')
    description.push('It is required, unless the body has a `key`.')

  return [
    {
      name: 'Idempotency-Key',
      in: 'header',
      required: requiresKey === 'header',
      description: description.join(' '),
      schema: { type: 'string', maxLength: 255 },
    },
  ]
}

function requestBodyOf({ accepts, body }: DeclaredRoute, types: RouteTypes) {
  if (accepts) return { required: true, content: { [accepts]: { schema: BYTES } } }
  if (!body) return undefined

  const schema = inputSchemaOf(body)
  for (const [name, field] of fieldsOf(schema)) {
    field.description = types.commentOnInput('body', name)
  }
  return { required: schema.required !== undefined, content: jsonContent(schema) }
}

function successOf({ sends }: DeclaredRoute, types: RouteTypes) {
  if (sends) return { description: 'The file.', content: { [sends]: {} } }
  return { description: 'It has succeeded.', content: jsonContent(types.answer) }
}

function rangeAnswersOf({ hasRanges }: DeclaredRoute) {
  if (!hasRanges) return {}
  return {
    206: { description: 'The part that the `Range` header asks for.' },
    416: { description: 'That range lies beyond the end of the file.' },
  }
}

function accessOf(permission: Permission | undefined, method: string) {
  if (!permission) return { note: 'Open to anyone.', security: [] }

  const needs = `Needs the permission \`${permission}\``
  if (!isOpenToKeys(permission, method === 'get')) {
    return {
      note: `${needs}, and a sign-in: no API key can do this.`,
      security: [{ session: [permission] }],
    }
  }
  return { note: `${needs}.`, security: [{ apiKey: [permission] }, { session: [permission] }] }
}

/** GET /api/admin/orders/{id} is getAdminOrdersById. */
function operationIdOf({ method, path }: DeclaredRoute) {
  const words =
    path
      .replace('/api/', '')
      .replaceAll('{', 'by-')
      .match(/[a-z]+/gi) ?? []
  const capitalised = words.map(word => word[0]!.toUpperCase() + word.slice(1))
  return method + capitalised.join('')
}

export function operationOf(route: DeclaredRoute, types: RouteTypes): object {
  const { access } = route
  const permission = access === 'public' || access === 'shopper' ? undefined : access
  const { note, security } = accessOf(permission, route.method)

  return {
    operationId: operationIdOf(route),
    tags: [tagOf(route.path)],
    summary: route.summary,
    description: [route.description, note].filter(Boolean).join('\n\n'),
    security,
    'x-permission': permission,
    parameters: [
      ...parametersIn('path', route.params, types),
      ...parametersIn('query', route.query, types),
      ...idempotencyParameters(route),
    ],
    requestBody: requestBodyOf(route, types),
    responses: {
      200: successOf(route, types),
      ...rangeAnswersOf(route),
      ...errorResponsesOf(route, permission !== undefined),
    },
  }
}
