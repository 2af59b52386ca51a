import { and, desc, eq, lte } from 'drizzle-orm'
import type { Db } from '#db/client'
import { legalTexts, pages } from '#db/schema'
import { htmlToParagraphs } from '#platform/html'
import { now } from '#platform/time'
import { CONFIRMED_KINDS, pageKindsFor, type PageKind } from '#shared/content/page-kinds'
import { readSettings } from '../settings/settings'

export type LegalText = Pick<typeof legalTexts.$inferSelect, 'title' | 'paragraphs'>

const NO_TEXT: LegalText = { title: '', paragraphs: [] }

export function findPageOfKind(db: Db, kind: PageKind): typeof pages.$inferSelect | undefined {
  return db.select().from(pages).where(eq(pages.kind, kind)).get()
}

function textAt(db: Db, kind: PageKind, at: string): LegalText {
  const text = db
    .select({ title: legalTexts.title, paragraphs: legalTexts.paragraphs })
    .from(legalTexts)
    .where(and(eq(legalTexts.kind, kind), lte(legalTexts.since, at)))
    .orderBy(desc(legalTexts.id))
    .get()
  return text ?? NO_TEXT
}

/** Call it in the transaction that changes a page of this kind, or takes the kind from it. */
export function keepLegalText(db: Db, kind: PageKind | null): void {
  if (!kind || !CONFIRMED_KINDS.includes(kind)) return

  const page = findPageOfKind(db, kind)
  const text = page ? { title: page.title, paragraphs: htmlToParagraphs(page.bodyHtml) } : NO_TEXT
  db.insert(legalTexts)
    .values({ ...text, kind, since: now() })
    .run()
}

/** The terms and the withdrawal notice as they stood at a moment. */
export function legalTextsAt(db: Db, at: string): LegalText[] {
  const texts = CONFIRMED_KINDS.map(kind => textAt(db, kind, at))
  return texts.filter(text => text.paragraphs.length > 0)
}

/** The kinds that a shop in its country should have, and has no text for. */
export function missingPageKinds(db: Db): PageKind[] {
  const wanted = pageKindsFor(readSettings(db).country)
  return wanted.filter(kind => !findPageOfKind(db, kind)?.bodyHtml)
}
