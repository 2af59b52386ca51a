import { eq, placeholder, sql, type Placeholder, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { productSearch } from '#db/schema/search'
import { htmlToText } from '#platform/html'
import { writeInBatches } from '#platform/locks'
import type { Product } from '../queries'
import { spellingsIn, tokenize } from './terms'
import { addSearchWords } from './words'

interface SearchTexts {
  /** A misspelt search may be corrected to these words, as to those of the name. */
  labels: string[]
  others: string[]
}

/** Enough for the SKUs of a product with every variant it can have, and for thirty pages of text. */
const MAX_INDEXED_LENGTH = 100_000

/** Runs every hour, and after an import, which leaves the index in many segments. */
export const COMPACTION_JOB = 'search-index'

/** How many of the index's pages one step of compacting writes. */
const PAGES_PER_STEP = 500

export function matchesSearch(expression: string | Placeholder): SQL {
  return sql`${productSearch} match ${expression}`
}

const insertEntry = prepared(db =>
  db.insert(productSearch).values({
    rowid: placeholder('id'),
    name: placeholder('name'),
    labels: placeholder('labels'),
    description: placeholder('description'),
  }),
)

const deleteEntry = prepared(db =>
  db.delete(productSearch).where(eq(productSearch.rowid, placeholder('id'))),
)

type SearchEntry = ReturnType<typeof toSearchEntry>

/** The entries, by product id, that wait for the end of `withBatchedIndexing`. */
const openBatches = new WeakMap<Db, Map<number, SearchEntry>>()

function toSearchEntry(product: Product, { labels, others }: SearchTexts) {
  const labelsText = labels.join(' ').slice(0, MAX_INDEXED_LENGTH)
  const othersText = others.join(' ').slice(0, MAX_INDEXED_LENGTH)

  return {
    id: product.id,
    name: tokenize(product.name),
    labels: tokenize(`${labelsText} ${othersText}`),
    description: tokenize(htmlToText(product.descriptionHtml).slice(0, MAX_INDEXED_LENGTH)),
    spellings: spellingsIn(`${product.name} ${labelsText}`),
  }
}

function insertEntries(db: Db, entries: SearchEntry[]) {
  for (const entry of entries) insertEntry(db).run(entry)
  addSearchWords(
    db,
    entries.flatMap(entry => entry.spellings),
  )
}

export function addToSearch(db: Db, product: Product, texts: SearchTexts): void {
  const entry = toSearchEntry(product, texts)
  const batch = openBatches.get(db)

  if (batch) batch.set(product.id, entry)
  else insertEntries(db, [entry])
}

export function removeFromSearch(db: Db, productId: number): void {
  openBatches.get(db)?.delete(productId)
  deleteEntry(db).run({ id: productId })
}

/**
 * Indexes the products that `work` saves in one go at its end. Between other statements, FTS5 would
 * write a segment for each.
 */
export function withBatchedIndexing(db: Db, work: () => void): void {
  const batch = new Map<number, SearchEntry>()
  openBatches.set(db, batch)

  try {
    work()
    insertEntries(db, [...batch.values()])
  } finally {
    openBatches.delete(db)
  }
}

/** Does one step of merging, and tells whether there was anything to merge. */
function mergeSome(db: Db, pages: number) {
  const totalChanges = () => db.values<[number]>(sql`select total_changes()`)[0]![0]
  const changesBefore = totalChanges()
  db.run(sql`insert into product_search (product_search, rank) values ('merge', ${pages})`)
  // The command itself counts as one change.
  return totalChanges() - changesBefore > 1
}

/**
 * Replaced entries stay in the index and slow every search. FTS5 would clear them out in the middle
 * of some save, in steps that are too long, so a migration turns that off and this does it.
 */
export async function compactSearchIndex(db: Db): Promise<void> {
  // A negative number of pages starts to merge everything, and a positive one goes on.
  let pages = -PAGES_PER_STEP

  await writeInBatches(db, () => {
    const hasMerged = mergeSome(db, pages)
    pages = PAGES_PER_STEP
    return hasMerged
  })
}
