import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { migrate } from '#db/migrate'
import { readConfig } from '#platform/config'
import { seedDemo } from '#domain/demo/seed'
import { openAndMigrate } from '#domain/maintenance/open'
import { dump, freshDb, openDb, rows, sellOne, testFolder, value } from '../support/db'

/** The project's migrations and one more, as a later version would have. */
function laterVersion(sql) {
  const folder = testFolder()
  cpSync('db/migrations', folder, { recursive: true })
  const journal = JSON.parse(readFileSync(join(folder, 'meta/_journal.json'), 'utf8'))
  journal.entries.push({ tag: 'later', when: 1 })
  writeFileSync(join(folder, 'meta/_journal.json'), JSON.stringify(journal))
  writeFileSync(join(folder, 'later.sql'), sql)
  return folder
}

/** The steps that drizzle-kit writes to change a table. */
function rebuild(db, table) {
  const create = value(db, 'select sql from sqlite_master where name = ?', table)
    .replace(`\`${table}\``, '`__new`')
    .replaceAll(`"${table}".`, '')

  return `
    pragma foreign_keys=off;
    ${create};
    insert into __new select * from ${table};
    drop table ${table};
    alter table __new rename to ${table};
    pragma foreign_keys=on;`
}

function open(folder, migrationsFolder) {
  const config = readConfig({ PINECART_DATA: folder })
  return openAndMigrate(config, migrationsFolder, () => {})
}

test('rebuilding tables on a full shop keeps every row, after a backup', async () => {
  const folder = testFolder()
  const db = openDb(folder)
  seedDemo(db)
  sellOne(db, 1)

  const before = dump(db)
  delete before.migrations
  delete before.sqlite_sequence

  const rebuilds = ['products', 'variants', 'orders'].map(table => rebuild(db, table))
  const migrated = await open(folder, laterVersion(rebuilds.join('')))

  expect(dump(migrated)).toMatchObject(before)
  expect(value(migrated, 'pragma foreign_keys')).toBe(1)
  expect(readdirSync(join(folder, 'backups'))).toEqual([expect.stringContaining('migration')])
})

test('an older version refuses a shop that a newer one has migrated', async () => {
  const folder = testFolder()
  await open(folder, laterVersion('create table later (id integer)'))

  await expect(open(folder, 'db/migrations')).rejects.toThrow(/newer version/)
})

test('a migration that would orphan rows changes nothing', () => {
  const db = freshDb()
  seedDemo(db)
  expect(() => migrate(db, laterVersion('delete from products'))).toThrow(/foreign key/)
  expect(value(db, 'select count(*) from products')).toBeGreaterThan(0)
})

test('no migration has dropped a trigger', () => {
  const triggersByTable = `
    select tbl_name as name, count(*) as triggers from sqlite_master
    where type = 'trigger' group by tbl_name`

  expect(rows(freshDb(), triggersByTable)).toEqual([
    { name: 'card_payments', triggers: 1 },
    { name: 'categories', triggers: 3 },
    { name: 'connections', triggers: 3 },
    { name: 'customers', triggers: 2 },
    { name: 'document_lines', triggers: 1 },
    { name: 'documents', triggers: 3 },
    { name: 'listings', triggers: 2 },
    { name: 'order_events', triggers: 2 },
    { name: 'order_lines', triggers: 1 },
    { name: 'orders', triggers: 3 },
    { name: 'outbox', triggers: 1 },
    { name: 'pages', triggers: 3 },
    { name: 'products', triggers: 8 },
    { name: 'redirects', triggers: 2 },
    { name: 'refunds', triggers: 3 },
    { name: 'settings', triggers: 1 },
    { name: 'shipments', triggers: 3 },
    { name: 'storefront', triggers: 1 },
    { name: 'swatches', triggers: 3 },
    { name: 'tax_rates', triggers: 3 },
    { name: 'users', triggers: 3 },
    { name: 'variants', triggers: 4 },
  ])
})

test('the migrations are up to date with the schema', () => {
  // drizzle-kit takes only a relative path.
  const folder = mkdtempSync('node_modules/.migrations-')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  cpSync('db/migrations', folder, { recursive: true })

  const command = `npx drizzle-kit generate --dialect sqlite --casing snake_case --schema db/schema/index.ts --out ${folder}`
  const output = execSync(command, { encoding: 'utf8' })
  expect(output).toContain('No schema changes')
})
