// Who may import whom. docs/architecture.md draws the same picture.
import { readdirSync } from 'node:fs'

const DOMAIN_FOLDERS = readdirSync(new URL('../server/domain', import.meta.url))

/** The folders of server/domain, top row first. A folder imports only from rows below its own. */
const LISTED_ROWS = [
  ['maintenance', 'stripe-trial', 'stockroom'],
  ['importing', 'reports', 'notifications', 'webhooks', 'shop'],
  ['after-sales'],
  ['payments', 'order-entry', 'privacy', 'demo'],
  ['checkout', 'reviews', 'contact'],
  ['orders'],
  ['cart', 'stripe'],
  ['content'],
  ['pricing', 'gift-cards', 'look'],
  ['catalog'],
  ['todos', 'questions', 'lead-times', 'downloads', 'pause', 'swatches', 'newsletter'],
  ['people'],
  ['outbox'],
  ['settings', 'activity'],
]

/** A new folder starts at the top. It needs a row only once another folder imports it. */
const newFolders = DOMAIN_FOLDERS.filter(name => !LISTED_ROWS.flat().includes(name))
const DOMAIN_ROWS = [newFolders, ...LISTED_ROWS]

/** Matches an import from one of these folders, by alias or by relative path. */
function folders(...names) {
  return `^(#|~~/|(\\.\\./)+)(server/)?(domain/)?(${names.join('|')})(/|$)`
}

const APP = [folders('app'), '^~/']
const SCREENS = [...APP, folders('stores', 'composables')]
const SERVER = [folders('server', 'domain', 'platform', 'cli')]
const HTTP = [folders('api', 'utils', 'middleware', 'plugins', 'routes', 'worker', 'cli')]
const DATABASE = [folders('db'), '^drizzle-orm']
const DRIVERS = ['^(better-sqlite3|libsql)$']
const FRAMEWORK = ['^(h3|nitropack|nuxt|vue|pinia|#imports)(/|$)']
const PRIVATE_TO_NUXT = ['^#(build|internal)/']
const NOT_PLAIN_CODE = [...SCREENS, ...FRAMEWORK, ...DRIVERS, ...HTTP]

function forbid(files, regexes, message) {
  const patterns = [...regexes, ...PRIVATE_TO_NUXT].map(regex => ({ regex, message }))
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

function domainFolder(name) {
  const files = [`server/domain/${name}`, `server/domain/${name}/**`]
  const row = DOMAIN_ROWS.findIndex(names => names.includes(name))
  const sameRowOrAbove = DOMAIN_ROWS.slice(0, row + 1).flat()
  const others = sameRowOrAbove.filter(other => other !== name)
  return forbid(
    files,
    others.length ? [...NOT_PLAIN_CODE, folders(...others)] : NOT_PLAIN_CODE,
    'A domain folder imports from the rows below its own, and no HTTP, Nuxt or driver.',
  )
}

export const layers = [
  forbid(
    ['shared/**'],
    [...SCREENS, ...FRAMEWORK, ...SERVER, ...DATABASE, '^node:'],
    'shared/ runs on both sides and depends on neither.',
  ),
  forbid(
    ['app/**', 'widget/**'],
    [...SERVER, ...DATABASE],
    'Screens reach the server through its routes.',
  ),
  forbid(
    ['composables/**', 'stores/**'],
    [...APP, ...SERVER, ...DATABASE],
    'Stores and composables import only each other and shared/.',
  ),
  forbid(['db/**'], [...SCREENS, ...FRAMEWORK, ...SERVER], 'db/ imports only shared/.'),
  forbid(
    ['server/**', 'cli/**'],
    [...SCREENS, ...DRIVERS, ...DATABASE],
    'Routes and commands reach the database through server/domain.',
  ),
  forbid(
    ['server/platform/**'],
    [...NOT_PLAIN_CODE, folders('domain')],
    'server/platform knows nothing of shops, HTTP, Nuxt or the driver.',
  ),
  ...DOMAIN_FOLDERS.map(domainFolder),
]
