// Writes the OpenAPI document. nuxt-module.ts runs it, with Nuxt's build folder and the file to write.
import { readFileSync, writeFileSync } from 'node:fs'
import { version } from '../package.json'
import { ERROR_SCHEMA, sharedErrorResponses } from './errors'
import { operationOf } from './operation'
import { readRoutes } from './routes'
import { readSourceTypes } from './source-types'
import { TAGS } from './tags'
import { webhookOperations } from './webhooks'

const SECURITY_SCHEMES = {
  apiKey: { type: 'http', scheme: 'bearer', description: 'An admin makes one under API keys.' },
  session: {
    type: 'apiKey',
    in: 'cookie',
    name: 'better-auth.session_token',
    description: 'Signing in sets it. Over HTTPS, its name starts with `__Secure-`.',
  },
}

/** The manual's page, from its first section on. */
function readIntroduction() {
  const page = readFileSync('docs/api.md', 'utf8')
  return page.slice(page.indexOf('## '))
}

const [buildDir, outputFile] = process.argv.slice(2)
const types = readSourceTypes(buildDir!)

const paths: Record<string, Record<string, object>> = {}
for (const route of await readRoutes()) {
  const operation = operationOf(route, types.ofRoute(route.file))
  paths[route.path] = { ...paths[route.path], [route.method]: operation }
}

const document = {
  openapi: '3.1.0',
  info: {
    title: 'Pinecart API',
    version,
    description: readIntroduction(),
    license: { name: 'MIT', identifier: 'MIT' },
  },
  servers: [{ url: '/' }],
  tags: TAGS,
  paths,
  webhooks: webhookOperations(types),
  components: {
    securitySchemes: SECURITY_SCHEMES,
    schemas: { Error: ERROR_SCHEMA },
    responses: sharedErrorResponses(),
  },
}
writeFileSync(outputFile!, JSON.stringify(document))
