import { execFile } from 'node:child_process'
import { cp, mkdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { defineEventHandler, setResponseHeader } from 'h3'
import { addDevServerHandler, defineNuxtModule } from 'nuxt/kit'
import { BUNDLE_OPTIONS } from '../scripts/bundle-options.mjs'

const DOCUMENT_PATH = '/api/openapi.json'
const PAGE_PATH = '/api/docs'
const SWAGGER_FILES = ['swagger-ui-bundle.js', 'swagger-ui.css']

/** The page can ask nothing of any other site. */
const PAGE_HEADERS = {
  'content-security-policy': `default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'`,
  'cache-control': 'no-cache',
}

/** Serves the OpenAPI document and its reference page as plain files, which the build writes. */
export default defineNuxtModule((_options, nuxt) => {
  if (nuxt.options.test) return
  const { rootDir, buildDir, dev } = nuxt.options
  const workDir = join(rootDir, 'node_modules/.cache/openapi', dev ? 'dev' : 'build')
  const publicDir = join(workDir, 'public')

  /** In a process of its own, since TypeScript takes a while, and the build goes on meanwhile. */
  async function writeDocument(file: string) {
    const script = join(workDir, 'write-document.mjs')
    await build({
      ...BUNDLE_OPTIONS,
      entryPoints: [join(rootDir, 'openapi/write-document.ts')],
      outfile: script,
      external: [...BUNDLE_OPTIONS.external, 'typescript'],
    })

    const args = [script, buildDir, file]
    await promisify(execFile)(process.execPath, args, { cwd: rootDir })
  }

  async function copyPage() {
    const pageDir = join(publicDir, PAGE_PATH)
    await mkdir(pageDir, { recursive: true })
    await cp(join(rootDir, 'openapi/page'), pageDir, { recursive: true })
    for (const name of SWAGGER_FILES) {
      await cp(join(rootDir, 'node_modules/swagger-ui-dist', name), join(pageDir, name))
    }
  }

  nuxt.hook('nitro:config', async nitro => {
    await copyPage()
    nitro.publicAssets = [...(nitro.publicAssets ?? []), { dir: publicDir }]
    nitro.routeRules = { ...nitro.routeRules, [`${PAGE_PATH}/**`]: { headers: PAGE_HEADERS } }
  })

  if (dev) {
    // Routes change all the time, so the document is written when it is asked for.
    const handler = defineEventHandler(async event => {
      const file = join(workDir, 'openapi.json')
      await writeDocument(file)
      setResponseHeader(event, 'content-type', 'application/json')
      return readFile(file)
    })
    addDevServerHandler({ route: DOCUMENT_PATH, handler })
    return
  }

  // It starts when Vite does, and must be done before Nitro gathers the public files.
  let written: Promise<void> | undefined
  nuxt.hook('vite:extend', () => {
    written = writeDocument(join(publicDir, DOCUMENT_PATH))
  })
  nuxt.hook('nitro:build:before', () => written)
})
