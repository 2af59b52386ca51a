import type * as z from 'zod'

/** OpenAPI 3.1 describes values in JSON Schema, as Zod does. */
export type Schema = z.core.JSONSchema.JSONSchema

export function jsonContent(schema: Schema): Record<string, { schema: Schema }> {
  return { 'application/json': { schema } }
}
