// Installs and builds a checkout when needed. It runs before anything is installed, so it uses Node
// alone.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
export const isCheckout = existsSync(join(root, 'nuxt.config.ts'))

const COMMON_SOURCES = ['package-lock.json', 'shared', 'db', 'i18n']

// A step's stamp file holds the checksum that its sources had when it last ran.
const STEPS = {
  install: {
    message: 'Installing dependencies. The first time, this takes a few minutes…',
    command: 'npm install --include=dev --loglevel=error --no-fund --no-audit',
    sources: ['package-lock.json'],
    stamp: 'node_modules/.pinecart-stamp',
  },
  cli: {
    message: 'Building the command…',
    command: 'npm run --silent build:cli',
    sources: [...COMMON_SOURCES, 'cli', 'server/domain', 'server/platform', 'server/worker'],
    stamp: 'dist/cli/.stamp',
  },
  app: {
    message: 'Building the shop. This takes a minute or two…',
    command: 'npm run --silent build:app',
    sources: [
      ...COMMON_SOURCES,
      'nuxt.config.ts',
      'app',
      'composables',
      'stores',
      'server',
      'public',
      'widget',
      'openapi',
      'docs/api.md',
    ],
    stamp: '.output/.stamp',
  },
}

/** A file itself, or every file in a folder, always in the same order. */
function filesAt(path) {
  const fullPath = join(root, path)
  if (!statSync(fullPath).isDirectory()) return [path]

  const names = readdirSync(fullPath).sort()
  return names.flatMap(name => filesAt(join(path, name)))
}

function checksumOf(sources) {
  const hash = createHash('sha1')
  for (const file of sources.flatMap(filesAt)) {
    hash.update(file)
    hash.update(readFileSync(join(root, file)))
  }
  return hash.digest('hex')
}

/** Resolves once the text has left. Exiting sooner would cut a long text short in a pipe. */
function writeToStderr(text) {
  return new Promise(resolve => {
    process.stderr.write(text, resolve)
  })
}

function runShowingOutput(command, options) {
  const stderr = 2
  return spawnSync(command, { ...options, stdio: ['ignore', stderr, stderr] })
}

/** Both streams go into the result's `stdout`, so that their lines stay in order. */
function runKeepingOutput(command, options) {
  const stdio = ['ignore', 'pipe', 'inherit']
  return spawnSync(`(${command}) 2>&1`, { ...options, stdio, maxBuffer: Infinity })
}

/**
 * Runs a command in the checkout, and stops everything if it fails. Its output goes to standard
 * error: as it comes or, with `quiet`, only after a failure.
 */
export async function run(command, { env, quiet = false } = {}) {
  const options = { cwd: root, shell: true, env: { ...process.env, ...env } }
  const runCommand = quiet ? runKeepingOutput : runShowingOutput
  const { status, stdout: keptOutput } = runCommand(command, options)
  if (status === 0) return

  await writeToStderr(`${keptOutput ?? ''}Stopped, because this failed: ${command}\n`)
  process.exit(1)
}

async function runStepIfStale(name, { quiet }) {
  const { message, command, sources, stamp } = STEPS[name]
  const stampPath = join(root, stamp)
  const checksumBefore = checksumOf(sources)
  const isUpToDate = existsSync(stampPath) && readFileSync(stampPath, 'utf8') === checksumBefore
  if (isUpToDate) return

  console.error(message)
  await run(command, { env: { PINECART_INSTALLING: '1' }, quiet })

  // An install may rewrite its own source, the lock file. A build's sources may be edited while it
  // runs.
  const checksum = name === 'install' ? checksumOf(sources) : checksumBefore
  writeFileSync(stampPath, checksum)
}

/** Runs those of the named steps whose sources have changed. */
export async function prepare(stepNames, { quiet = false } = {}) {
  for (const name of stepNames) await runStepIfStale(name, { quiet })
}
