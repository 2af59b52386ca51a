import { createWriteStream } from 'node:fs'
import { mkdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { and, eq, lt, lte, ne } from 'drizzle-orm'
import { claim, write, type Db } from '#db/client'
import { imports } from '#db/schema'
import type { Translate } from '#shared/problems'
import type { ImportRequest, ReadingChoices } from '#shared/schemas/importing'
import type { Actor } from '../activity/log'
import type { Config } from '#platform/config'
import { conflict, found, messageOf } from '#platform/errors'
import { DAY, MINUTE, now } from '#platform/time'
import { newToken } from '#platform/tokens'
import { applyImport } from './apply'
import { describeNotice } from './notices'
import { isRefused, planImport, tally } from './plan'

// An import from the back office: uploaded, previewed, and then run in the background by whichever process claims it.

const LEASE = 2 * MINUTE

const pathOf = ({ folder }: Config, id = '') => join(folder, 'imports', id)
const byId = (db: Db, id: string) =>
  found(db.select().from(imports).where(eq(imports.id, id)).get(), 'import_not_found')
const update = (db: Db, id: string, values: Partial<typeof imports.$inferSelect>) =>
  db.update(imports).set(values).where(eq(imports.id, id)).returning().get()

export function showImport(db: Db, id: string) {
  const { name, state, done, total, error } = byId(db, id)
  return { id, name, state, done, total, error }
}

export async function receiveFile(
  db: Db,
  config: Config,
  name: string,
  content: AsyncIterable<Buffer>,
) {
  const id = newToken()
  await mkdir(pathOf(config), { recursive: true })
  await pipeline(content, createWriteStream(pathOf(config, id))).catch(async error => {
    await rm(pathOf(config, id), { force: true })
    throw error
  })
  write(db, () => db.insert(imports).values({ id, name }).run())
  return showImport(db, id)
}

export async function previewImport(
  db: Db,
  config: Config,
  id: string,
  choices: ReadingChoices,
  t: Translate,
) {
  const plan = await planImport(db, pathOf(config, byId(db, id).id), {
    ...choices,
    origin: config.url,
  })
  const notices = plan.notices.map(({ level, row = 0, ...notice }) => ({
    row,
    kind: level,
    // The texts name the command's flags, which the screen has fields for.
    text: describeNotice(notice, t).message.replace(/\s*[(（]--[^)）]*[)）]/g, ''),
  }))
  return {
    format: plan.format,
    columns: plan.columns,
    identified: plan.identified,
    ...tally(plan),
    lines: [
      ...plan.steps.map(({ row, action, name }) => ({ row, kind: action, text: name })),
      ...notices,
    ].sort((a, b) => a.row - b.row),
  }
}

export function startImport(db: Db, actor: Actor, id: string, request: ImportRequest) {
  return write(db, () => {
    if (byId(db, id).state !== 'running')
      update(db, id, {
        state: 'running',
        request,
        actor: actor.name,
        done: 0,
        total: 0,
        error: '',
        dueAt: now(),
      })
    return showImport(db, id)
  })
}

/** Runs an import that was confirmed, or whose process died: its lease has then run out. */
export async function runNextImport(db: Db, config: Config) {
  const job = claim(
    db,
    () => db.select().from(imports).where(lte(imports.dueAt, now())).get(),
    due => update(db, due.id, { dueAt: now(LEASE) }),
  )
  if (!job?.request) return false
  try {
    const plan = await planImport(db, pathOf(config, job.id), {
      ...job.request,
      origin: config.url,
    })
    if (isRefused(plan, job.request.skipInvalid)) throw conflict('import_refused')
    const onProgress = (done: number, total: number) =>
      update(db, job.id, { done, total, dueAt: now(LEASE) })
    await applyImport(db, plan, {
      actor: { name: job.actor },
      fileName: job.name,
      copyImages: job.request.copyImages,
      onProgress,
    })
    write(db, () => update(db, job.id, { state: 'done', dueAt: null }))
  } catch (error) {
    write(db, () => update(db, job.id, { state: 'failed', dueAt: null, error: messageOf(error) }))
  }
  return true
}

export async function clearOldUploads(db: Db, config: Config) {
  const old = write(db, () =>
    db
      .delete(imports)
      .where(and(lt(imports.createdAt, now(-DAY)), ne(imports.state, 'running')))
      .returning()
      .all(),
  )
  for (const { id } of old) await rm(pathOf(config, id), { force: true })
}
