import { createWriteStream } from 'node:fs'
import { mkdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { and, desc, eq, lt, max, ne } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { imports } from '#db/schema'
import { translator } from '#platform/i18n'
import { writeWhenFree } from '#platform/locks'
import { PRIVATE_FOLDER_MODE } from '#platform/privacy'
import type { Translate } from '#shared/field-errors'
import type { ImportRequest } from '#shared/schemas/importing'
import type { Config } from '#platform/config'
import { conflict, notFound } from '#platform/errors'
import { DAY, now } from '#platform/time'
import { newToken } from '#platform/tokens'
import type { Actor } from '../activity/log'
import { updateImport } from './job'
import { groupIssues } from './issues'
import { applyImport, isRefused, planImport, type Plan, type PlanOptions } from './plan'
import { previewOf, type ImportPreview } from './preview'

// An import from the back office: uploaded, previewed, and then run in the background by whichever
// process claims it.

type ImportRow = typeof imports.$inferSelect
type ImportProgress = ReturnType<typeof showImport>

const MAX_RECENT = 20

function uploadFolder(config: Config): string {
  return join(config.folder, 'imports')
}

function uploadPath(config: Config, id: string): string {
  return join(uploadFolder(config), id)
}

function requireImport(db: Db, id: string): ImportRow {
  const row = db.select().from(imports).where(eq(imports.id, id)).get()
  if (!row) throw notFound('import_not_found')
  return row
}

function planUpload(db: Db, config: Config, id: string, choices: PlanOptions): Promise<Plan> {
  return planImport(db, uploadPath(config, id), { ...choices, origin: config.url })
}

export function showImport(db: Db, id: string) {
  const { name, state, done, total, error, outcome } = requireImport(db, id)
  return { id, name, state, done, total, error, outcome }
}

/** The imports that were started in the last day, in their order. */
export function listRecentImports(db: Db) {
  const started = db.select({ id: imports.id }).from(imports).where(ne(imports.state, 'uploaded'))
  return started.orderBy(desc(imports.turn)).limit(MAX_RECENT).all().reverse()
}

/** Keeps an uploaded file in the data folder, as an import that has not started. */
export async function saveUpload(
  db: Db,
  config: Config,
  name: string,
  content: AsyncIterable<Buffer>,
): Promise<ImportProgress> {
  const id = newToken()
  const path = uploadPath(config, id)
  await mkdir(uploadFolder(config), { recursive: true, mode: PRIVATE_FOLDER_MODE })

  try {
    await pipeline(content, createWriteStream(path))
  } catch (error) {
    await rm(path, { force: true })
    throw error
  }

  await writeWhenFree(db, () => {
    db.insert(imports).values({ id, name }).run()
  })
  return showImport(db, id)
}

/** What importing an upload would do. It changes nothing. */
export async function previewImport(
  db: Db,
  config: Config,
  id: string,
  choices: PlanOptions,
  t: Translate,
): Promise<ImportPreview> {
  const upload = requireImport(db, id)
  const plan = await planUpload(db, config, upload.id, choices)
  return previewOf(plan, t)
}

function nextTurn(db: Db): number {
  const last = db
    .select({ turn: max(imports.turn) })
    .from(imports)
    .get()
  return (last?.turn ?? 0) + 1
}

/** Makes an import due, for `runNextImport` to pick up. One that is running is left alone. */
export function startImport(
  db: Db,
  actor: Actor,
  id: string,
  request: ImportRequest,
  { productsOnly, language }: Pick<ImportRow, 'productsOnly' | 'language'>,
): ImportProgress {
  return write(db, () => {
    const { state } = requireImport(db, id)
    if (state !== 'running') {
      updateImport(db, id, {
        state: 'running',
        request,
        actor: actor.name,
        productsOnly,
        language,
        turn: nextTurn(db),
        outcome: null,
        done: 0,
        total: 0,
        position: 0,
        error: '',
        dueAt: now(),
      })
    }
    return showImport(db, id)
  })
}

/** Imports an upload as it was confirmed, and keeps count of how far it is. */
export async function applyUpload(db: Db, config: Config, id: string): Promise<void> {
  const { request, actor, name, productsOnly, language, position } = requireImport(db, id)
  if (!request) throw notFound('import_not_found')

  const plan = await planUpload(db, config, id, { ...request, productsOnly })
  if (isRefused(plan, request)) throw conflict('import_refused')

  await applyImport(db, plan, {
    actor: { name: actor },
    fileName: name,
    copyImages: request.copyImages,
    resumeAfter: position,
    onProgress(done, total, reached) {
      updateImport(db, id, { done, total, position: reached })
    },
  })

  const { format, kind, counts, totals, issues } = plan
  const drafts = totals ? totals.products - totals.active : 0
  const outcome = {
    format,
    kind,
    ...counts,
    drafts,
    groups: groupIssues(issues, translator(language)),
  }
  await writeWhenFree(db, () => updateImport(db, id, { outcome }))
}

/** Deletes the uploads that are over a day old, unless they are being imported. */
export async function clearOldUploads(db: Db, config: Config): Promise<void> {
  const deleted = await writeWhenFree(db, () => {
    const isOld = lt(imports.createdAt, now(-DAY))
    const isIdle = ne(imports.state, 'running')
    const rows = db.delete(imports).where(and(isOld, isIdle)).returning().all()
    return rows
  })

  for (const { id } of deleted) await rm(uploadPath(config, id), { force: true })
}
