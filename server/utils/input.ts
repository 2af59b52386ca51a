import type { H3Event } from 'h3'
import * as z from 'zod'
import { invalid, ShopError } from '#platform/errors'
import { LIMITS } from '#shared/limits'
import { check } from '#shared/problems'

export function parseInput<Schema extends z.ZodType>(
  event: H3Event,
  schema: Schema,
  input: unknown,
) {
  const { data, fields } = check(schema, input, textsFor(event))
  if (!fields) return data
  const problems = Object.entries(fields)
    .slice(0, 5)
    .map(([path, problem]) => `${path || 'body'}: ${problem}.`)
    .join(' ')
  throw new ShopError('invalid', 'invalid_input', { problems }, { data: { fields } })
}

/** The request's body, counted as it arrives. h3's own readers would buffer any amount. */
export async function* bodyChunks(event: H3Event, limit: number, name = '') {
  const { req } = event.node
  const tooLarge = () =>
    new ShopError('tooLarge', name ? 'file_too_large' : 'too_large', {
      name,
      megabytes: limit / 1024 / 1024,
    })
  if (Number(req.headers['content-length']) > limit) throw tooLarge()
  const chunks: AsyncIterable<Buffer> = req.iterator({ destroyOnReturn: false })
  let size = 0
  try {
    for await (const chunk of chunks) {
      if ((size += chunk.length) > limit) throw tooLarge()
      yield chunk
    }
  } finally {
    // The rest is thrown away unread, so that the sender gets the refusal and not a broken connection.
    req.resume()
  }
}

export async function readBytes(event: H3Event, limit: number, name?: string) {
  const chunks = []
  for await (const chunk of bodyChunks(event, limit, name)) chunks.push(chunk)
  return Buffer.concat(chunks)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text || '{}')
  } catch {
    throw invalid('invalid_json')
  }
}

export async function parseBody<Schema extends z.ZodType>(event: H3Event, schema: Schema) {
  return parseInput(event, schema, parseJson((await readBytes(event, LIMITS.jsonBytes)).toString()))
}

export const parseQuery = <Schema extends z.ZodType>(event: H3Event, schema: Schema) =>
  parseInput(event, schema, getQuery(event))

export const textParam = (event: H3Event, name: string) =>
  getRouterParam(event, name, { decode: true }) ?? ''

const idParams = z.record(z.string(), z.coerce.number().int().positive())

export const idParam = (event: H3Event, name = 'id') =>
  parseInput(event, idParams, { [name]: textParam(event, name) })[name]!
