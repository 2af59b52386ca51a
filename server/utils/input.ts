import type { H3Event } from 'h3'
import * as z from 'zod'
import { invalid, ShopError } from '#platform/errors'
import { createPacer } from '#platform/time'
import { LIMITS, MB } from '#shared/limits'
import { check } from '#shared/field-errors'

declare module 'h3' {
  interface H3EventContext {
    /** The body can be read only once, and a route may start again. */
    bodyBytes?: Buffer
  }
}

export interface RouteInput<Params, Query, Body> {
  params: Params
  query: Query
  body: Body
}

const ERRORS_IN_MESSAGE = 5

/** The message names the first few errors, and `data.fields` holds the others. */
function invalidInput(fields: Record<string, string>) {
  const firstErrors = Object.entries(fields).slice(0, ERRORS_IN_MESSAGE)
  const sentences = firstErrors.map(([path, message]) => `${path || 'body'}: ${message}.`)

  const errors = sentences.join(' ')
  return new ShopError('invalid', 'invalid_input', { errors }, { data: { fields } })
}

function tooLarge(limit: number, fileName: string) {
  const code = fileName ? 'file_too_large' : 'too_large'
  return new ShopError('tooLarge', code, { name: fileName, megabytes: limit / MB })
}

function isLongListOfObjects(value: unknown) {
  if (!Array.isArray(value) || value.length <= LIMITS.jsonListItems) return false
  return value.some(item => typeof item === 'object')
}

/** Values are counted, since a schema would go through them all even in a list that is too long. */
function parseJson(text: string): unknown {
  const limits = { values: LIMITS.jsonValues, items: LIMITS.jsonListItems }
  let valueCount = 0

  function countValue(_key: string, value: unknown) {
    valueCount++
    if (isLongListOfObjects(value) || valueCount > limits.values) {
      throw new ShopError('tooLarge', 'too_many_values', limits)
    }
    return value
  }

  try {
    return JSON.parse(text || '{}', countValue)
  } catch (error) {
    throw error instanceof ShopError ? error : invalid('invalid_json')
  }
}

/** Parses any value, or refuses it in the visitor's language. */
export function parseInput<Schema extends z.ZodType>(
  event: H3Event,
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const { data, fields } = check(schema, input, translatorFor(event))
  if (fields) throw invalidInput(fields)
  return data
}

/** The request's body, counted as it arrives. h3's own readers would buffer any amount. */
export async function* bodyChunks(
  event: H3Event,
  limit: number,
  fileName = '',
): AsyncGenerator<Buffer> {
  const request = event.node.req
  const declaredSize = Number(request.headers['content-length'])
  if (declaredSize > limit) throw tooLarge(limit, fileName)

  const chunks: AsyncIterable<Buffer> = request.iterator({ destroyOnReturn: false })
  let size = 0
  try {
    for await (const chunk of chunks) {
      size += chunk.length
      if (size > limit) throw tooLarge(limit, fileName)
      yield chunk
    }
  } finally {
    // The rest is thrown away unread, so that the sender gets the error and not a broken
    // connection.
    request.resume()
  }
}

export async function readBytes(event: H3Event, limit: number, fileName?: string): Promise<Buffer> {
  if (event.context.bodyBytes) return event.context.bodyBytes

  const chunks: Buffer[] = []
  for await (const chunk of bodyChunks(event, limit, fileName)) chunks.push(chunk)
  event.context.bodyBytes = Buffer.concat(chunks)
  return event.context.bodyBytes
}

/**
 * A program's misspelt field or filter must not pass for one that it left out. Only a `PUT` may send
 * a record back whole, with the fields that the shop has added.
 */
function refuseUnknownNames(event: H3Event, schema: z.ZodType, input: unknown) {
  const isProgram = event.context.apiKeyId !== undefined
  if (!isProgram || event.method === 'PUT' || !(schema instanceof z.ZodObject)) return
  if (typeof input !== 'object' || input === null) return

  const known = Object.keys(schema.shape)
  const name = Object.keys(input).find(sent => !known.includes(sent))
  if (name) throw invalid('unknown_name', name, { name, known: known.join(', ') })
}

function parseParameters<Schema extends z.ZodType>(
  event: H3Event,
  schema: Schema,
): z.output<Schema> {
  const parameters = getQuery(event)
  refuseUnknownNames(event, schema, parameters)
  return parseInput(event, schema, parameters)
}

async function parseBody<Schema extends z.ZodType>(
  event: H3Event,
  schema: Schema,
): Promise<z.output<Schema>> {
  const bytes = await readBytes(event, LIMITS.jsonBytes)

  // With a large body, each step takes a while, and so does the route's own work after them.
  const pause = createPacer()
  const json = parseJson(bytes.toString())
  await pause()
  refuseUnknownNames(event, schema, json)
  const input = parseInput(event, schema, json)
  await pause()
  return input
}

/** Parses each part of the request for which its route has a schema. The others are not read. */
export async function parseRequest<Params, Query, Body>(
  event: H3Event,
  route: RouteDeclaration<Access, Params, Query, Body>,
): Promise<RouteInput<Params, Query, Body>> {
  const pathParts = getRouterParams(event, { decode: true })
  const params = route.params && parseInput(event, route.params, pathParts)
  const query = route.query && parseParameters(event, route.query)
  const body = route.body && (await parseBody(event, route.body))

  // A part without a schema has the type `unknown`, which takes in `undefined`.
  return { params: params!, query: query!, body: body! }
}
