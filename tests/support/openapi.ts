import { readFileSync } from 'node:fs'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'

export const DOCUMENT_FILE = '.output/public/api/openapi.json'

const ajv = addFormats(new Ajv({ strict: false, code: { optimize: false } }))
let document

export function readDocument() {
  document ??= JSON.parse(readFileSync(DOCUMENT_FILE, 'utf8'))
  return document
}

function matches(template, path) {
  const wanted = template.split('/')
  const parts = path.split('/')
  return (
    wanted.length === parts.length &&
    wanted.every((part, index) => part.startsWith('{') || part === parts[index])
  )
}

function findOperation(method, url) {
  const { paths } = readDocument()
  const [path] = url.split('?')
  const template = paths[path] ? path : Object.keys(paths).find(each => matches(each, path))
  return paths[template]?.[method.toLowerCase()]
}

/** A field that the document does not name does not fit either. */
function closed(schema) {
  return JSON.parse(JSON.stringify(schema), (_key, value) => {
    const isOpenObject =
      value?.type === 'object' && value.properties && !('additionalProperties' in value)
    return isOpenObject ? { ...value, additionalProperties: false } : value
  })
}

const validators = new Map()

export function assertFits(schema, value, name) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(closed(schema)))

  const validate = validators.get(schema)
  if (validate(value)) return
  throw new Error(
    `${name} does not fit the OpenAPI document: ${JSON.stringify(validate.errors.slice(-3))}`,
  )
}

/** Every answer that any test gets passes here, so the document is held to all of them. */
export function assertDocumented(method, url, { status, body }) {
  const operation = findOperation(method, url)
  // A bug's status, and that of a URL that is too long, belong to no route.
  if (!operation || status === 500 || status === 414) return

  const name = `The answer ${status} of ${method} ${url}`
  const response = operation.responses[status]
  if (!response) throw new Error(`${name} is not in the OpenAPI document`)

  if (response.$ref) {
    // Outside the API, an error may be a page.
    if (typeof body === 'object') assertFits(readDocument().components.schemas.Error, body, name)
    return
  }
  const schema = response.content?.['application/json']?.schema
  if (schema) assertFits(schema, body, name)
}
