import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import {
  readStoredConnection,
  releaseConnections,
  storeConnection,
} from '#domain/settings/connections'
import { readConfig } from '#platform/config'
import { openDb } from '../support/db'
import { freePort, pinecart, scratchFolder, startShop } from '../support/server'
import { visitor } from '../support/visitor'

/** Stands in a recording for a value that differs from run to run, such as a token or a time. */
export const VARIES = '<varies>'

const TEXT_CONTENT_TYPE = /json|text|xml/

/** As in {{order.id}}. */
const PLACEHOLDER = /\{\{(\w+)\.(\w+)\}\}/g

function pathOf(file) {
  return fileURLToPath(new URL(file, import.meta.url))
}

/** The path of a file in a release's recording. */
export function releaseFile(version, name) {
  return pathOf(`${version}/${name}`)
}

/** Makes it the real shop and no copy. The recorded mail server's port may be anybody's by now. */
async function useStoredConnections(settings) {
  const db = openDb(settings.PINECART_DATA)
  const config = readConfig(settings)
  releaseConnections(db, config)

  const mailServer = readStoredConnection(db, config, 'mail')
  if (mailServer) storeConnection(db, config, 'mail', { ...mailServer, port: await freePort() })
  db.$client.close()
}

/** Restores a release's backup and serves it, with the clock at `now`. */
export async function serveRelease(version, now) {
  const settings = {
    PINECART_DATA: scratchFolder(),
    PINECART_URL: 'http://shop.example',
    // The shop has stored keys, and must never reach Stripe itself.
    PINECART_STRIPE_API: `http://127.0.0.1:${await freePort()}`,
    NODE_OPTIONS: `--import ${JSON.stringify(pathOf('clock.mjs'))}`,
    TEST_NOW: now,
  }

  const backup = releaseFile(version, 'shop.tar.gz')
  const restored = await pinecart(['restore', backup], settings)
  if (restored.code !== 0) throw new Error(restored.stderr)

  await useStoredConnections(settings)
  return startShop(settings)
}

/** JSON and text as they are, and any other file by its checksum. */
function contentOf({ headers, body, bytes }) {
  const type = headers.get('content-type') ?? ''
  if (TEXT_CONTENT_TYPE.test(type)) return body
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
    if (!people.has(name)) {
      const cookies = new Map(cookiesByPerson[name])
      people.set(name, visitor(shop.url, cookies))
    }
    return people.get(name)
  }

  function withKeptValues(call) {
    const text = JSON.stringify(call)
    const filled = text.replace(PLACEHOLDER, (_, name, field) => kept[name][field])
    return JSON.parse(filled)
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
