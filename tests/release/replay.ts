import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { pinecart, scratchFolder, startShop } from '../support/server'
import { visitor } from '../support/visitor'

/** Stands in a recording for a value that differs from run to run, such as a token or a time. */
export const VARIES = '<varies>'

const pathOf = file => fileURLToPath(new URL(file, import.meta.url))
export const releaseFile = (version, name) => pathOf(`${version}/${name}`)

/** Restores a release's backup and serves it, with the clock at `now`. */
export async function serveRelease(version, now) {
  const settings = {
    PINECART_DATA: scratchFolder(),
    PINECART_URL: 'http://shop.example',
    NODE_OPTIONS: `--import ${JSON.stringify(pathOf('clock.mjs'))}`,
    TEST_NOW: now,
  }
  const restored = await pinecart(['restore', releaseFile(version, 'shop.tar.gz')], settings)
  if (restored.code !== 0) throw new Error(restored.stderr)
  return startShop(settings)
}

/** JSON and text as they are, and any other file by its checksum. */
function contentOf({ headers, body, bytes }) {
  const type = headers.get('content-type') ?? ''
  if (/json|text|xml/.test(type)) return body
  return createHash('sha256').update(bytes).digest('hex')
}

/**
 * Gives a function that makes a call as one of the fixture's people. A call's `keep` names its
 * answer, so that a later call can use a part of it as `{{name.field}}`.
 */
export function caller(shop, cookiesByPerson) {
  const people = new Map()
  const kept = {}

  function personNamed(name) {
    const cookies = new Map(cookiesByPerson[name])
    if (!people.has(name)) people.set(name, visitor(shop.url, cookies))
    return people.get(name)
  }

  function withKeptValues(call) {
    const text = JSON.stringify(call)
    return JSON.parse(text.replace(/\{\{(\w+)\.(\w+)\}\}/g, (_, name, field) => kept[name][field]))
  }

  return async call => {
    const { as, request, body, file, headers, keep } = withKeptValues(call)
    const [method, path] = request.split(' ')
    const content = file ? readFileSync(file) : body
    const answer = await personNamed(as).send(method, path, content, headers)
    if (keep) {
      const token = answer.body.link?.split('token=')[1]
      kept[keep] = { token, ...answer.body }
    }
    return { status: answer.status, body: contentOf(answer) }
  }
}
