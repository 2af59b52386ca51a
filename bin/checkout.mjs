// Installs and builds a checkout when needed. It runs before anything is installed, so it uses Node alone.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))
export const isCheckout = existsSync(join(root, 'nuxt.config.ts'))

const COMMON = ['package-lock.json', 'shared', 'db', 'i18n']
const STEPS = {
  install: {
    say: 'Installing dependencies. The first time, this takes a few minutes…',
    command: 'npm install --include=dev --loglevel=error --no-fund --no-audit',
    sources: ['package-lock.json'],
    stamp: 'node_modules/.pinecart-stamp',
  },
  cli: {
    say: 'Building the command…',
    command: 'npm run --silent build:cli',
    sources: [...COMMON, 'cli', 'server/domain', 'server/platform'],
    stamp: 'dist/cli/.stamp',
  },
  app: {
    say: 'Building the shop. This takes a minute or two…',
    command: 'npm run --silent build:app',
    sources: [
      ...COMMON,
      'nuxt.config.ts',
      'app',
      'composables',
      'stores',
      'server',
      'public',
      'widget',
    ],
    stamp: '.output/.stamp',
  },
}

function fingerprint(sources) {
  const hash = createHash('sha1')
  const add = path => {
    if (statSync(join(root, path)).isDirectory())
      readdirSync(join(root, path))
        .sort()
        .forEach(name => add(join(path, name)))
    else hash.update(path).update(readFileSync(join(root, path)))
  }
  sources.forEach(add)
  return hash.digest('hex')
}

/** Runs a command in the checkout, with its output on standard error, and stops everything if it fails. */
export function run(command, env) {
  const { status } = spawnSync(command, {
    cwd: root,
    shell: true,
    env: { ...process.env, ...env },
    stdio: ['ignore', 2, 2],
  })
  if (status === 0) return
  console.error(`Stopped, because this failed: ${command}`)
  process.exit(1)
}

export function prepare(steps) {
  for (const name of steps) {
    const { say, command, sources, stamp } = STEPS[name]
    const file = join(root, stamp)
    const before = fingerprint(sources)
    if (existsSync(file) && readFileSync(file, 'utf8') === before) continue
    console.error(say)
    run(command, { PINECART_INSTALLING: '1' })
    // An install may rewrite its own source, the lock file. A build's sources may be edited while it runs.
    writeFileSync(file, name === 'install' ? fingerprint(sources) : before)
  }
}
