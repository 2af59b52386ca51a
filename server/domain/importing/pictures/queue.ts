import { and, count, eq, isNotNull, isNull, lte, placeholder, type SQL } from 'drizzle-orm'
import { claim, prepared, type Db } from '#db/client'
import { pictureCopies, products } from '#db/schema'
import { messageOf, ShopError } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { MINUTE, now, SECOND } from '#platform/time'
import { findProduct } from '../../catalog/queries'
import { storePicture } from '../../catalog/pictures'
import { readProduct, replaceProduct } from '../../catalog/products'
import { download, type DownloadRules } from './download'
import { uniquePictures } from './unique'

// Linked pictures are copied into the shop in the background, one at a time.

type PictureCopy = typeof pictureCopies.$inferSelect

interface FailedCopy extends Pick<PictureCopy, 'source' | 'error' | 'productId'> {
  /** The product's. */
  name: string
}

interface CopyingState {
  waiting: number
  failed: number
  /** The first few of the failed. */
  failures: FailedCopy[]
}

const MAX_ATTEMPTS = 5
const BACKOFF_UNIT = 5 * SECOND
const BACKOFF_FACTOR = 4

/** How long a process may take over a picture before another tries it. */
const LEASE = 2 * MINUTE

const LISTED_FAILURES = 50

/** How much of a link's end names the picture in an error. */
const QUOTED_LINK_LENGTH = 60

const OWN_PICTURE_PATH = /^\/(?:uploads|demo)\/[\w.-]+$/

const finishedCopyOf = prepared(db => {
  const hasSource = eq(pictureCopies.source, placeholder('source'))
  return db
    .select({ url: pictureCopies.url })
    .from(pictureCopies)
    .where(and(hasSource, isNotNull(pictureCopies.url)))
})

const nextDueCopy = prepared(db =>
  db
    .select()
    .from(pictureCopies)
    .where(lte(pictureCopies.dueAt, placeholder('now')))
    .orderBy(pictureCopies.dueAt)
    .limit(1),
)

/**
 * The shop's own URL for a picture that it already holds, so that importing again does not turn it
 * back into a link.
 */
export function localUrl(db: Db, source: string, origin?: string): string {
  if (origin && source.startsWith(origin)) {
    const path = source.slice(origin.length)
    if (OWN_PICTURE_PATH.test(path)) return path
  }
  return finishedCopyOf(db).get({ source })?.url ?? source
}

/** Queues every picture that a product links to. One that failed before gets a new start. */
export function queuePictures(db: Db, productId: number): void {
  const product = findProduct(db, productId)
  if (!product) return

  const { images, variants } = readProduct(db, productId)
  const imageUrls = images.map(image => image.url)
  const variantUrls = variants.map(variant => variant.imageUrl).filter(url => url !== null)
  const links = [...imageUrls, ...variantUrls].filter(url => !url.startsWith('/'))

  const dueNow = { attempts: 0, error: null, dueAt: now() }
  for (const source of new Set(links)) {
    db.insert(pictureCopies)
      .values({ source, productId, ...dueNow })
      .onConflictDoUpdate({ target: [pictureCopies.source, pictureCopies.productId], set: dueNow })
      .run()
  }
}

/** Gives the updated row, or undefined if it is gone. */
function updateCopy(
  db: Db,
  copy: PictureCopy,
  values: Partial<PictureCopy>,
): PictureCopy | undefined {
  const hasSource = eq(pictureCopies.source, copy.source)
  const hasProduct = eq(pictureCopies.productId, copy.productId)
  return db.update(pictureCopies).set(values).where(and(hasSource, hasProduct)).returning().get()
}

function claimNextCopy(db: Db): PictureCopy | undefined {
  const findDue = () => nextDueCopy(db).get({ now: now() })
  return claim(db, findDue, copy => {
    const claimed = updateCopy(db, copy, { attempts: copy.attempts + 1, dueAt: now(LEASE) })
    return claimed
  })
}

/** Gives the copy's URL. Another product may have had the same link copied already. */
async function copyIntoShop(db: Db, folder: string, source: string, rules?: DownloadRules) {
  const existingUrl = finishedCopyOf(db).get({ source })?.url
  if (existingUrl) return existingUrl

  const bytes = await download(source, rules)
  return storePicture(folder, bytes, source.slice(-QUOTED_LINK_LENGTH))
}

function replaceLink(db: Db, { productId, source }: PictureCopy, url: string): void {
  const product = readProduct(db, productId)
  const images = product.images.map(image => (image.url === source ? { ...image, url } : image))
  const variants = product.variants.map(variant =>
    variant.imageUrl === source ? { ...variant, imageUrl: url } : variant,
  )

  // Two links may turn out to be the same picture.
  const draft = { ...product, images: uniquePictures(images), variants }
  replaceProduct(db, product, draft, { reason: 'imported' })
}

function recordSuccess(db: Db, copy: PictureCopy, url: string): Promise<void> {
  return writeWhenFree(db, () => {
    const updated = updateCopy(db, copy, { url, error: null, dueAt: null })
    // The product may have been deleted during the download, and this row with it.
    if (updated) replaceLink(db, copy, url)
  })
}

function recordFailure(db: Db, copy: PictureCopy, error: unknown): Promise<void> {
  const isFinal = error instanceof ShopError || copy.attempts >= MAX_ATTEMPTS
  const delay = BACKOFF_UNIT * BACKOFF_FACTOR ** copy.attempts
  return writeWhenFree(db, () => {
    updateCopy(db, copy, { error: messageOf(error), dueAt: isFinal ? null : now(delay) })
  })
}

/**
 * Copies one picture that is due, and tells whether there was one. A picture that fails stays a
 * link.
 */
export async function copyNextPicture(
  db: Db,
  folder: string,
  rules?: DownloadRules,
): Promise<boolean> {
  const copy = claimNextCopy(db)
  if (!copy) return false

  try {
    const url = await copyIntoShop(db, folder, copy.source, rules)
    await recordSuccess(db, copy, url)
  } catch (error) {
    await recordFailure(db, copy, error)
  }
  return true
}

function countCopies(db: Db, condition: SQL | undefined): number {
  const row = db.select({ total: count() }).from(pictureCopies).where(condition).get()
  return row!.total
}

/** How many pictures are still to be copied, and which were given up. */
export function showPictureCopies(db: Db): CopyingState {
  const isWaiting = isNotNull(pictureCopies.dueAt)
  const isGivenUp = and(isNull(pictureCopies.dueAt), isNotNull(pictureCopies.error))

  const failures = db
    .select({
      source: pictureCopies.source,
      error: pictureCopies.error,
      productId: products.id,
      name: products.name,
    })
    .from(pictureCopies)
    .innerJoin(products, eq(products.id, pictureCopies.productId))
    .where(isGivenUp)
    .limit(LISTED_FAILURES)
    .all()

  return { waiting: countCopies(db, isWaiting), failed: countCopies(db, isGivenUp), failures }
}
