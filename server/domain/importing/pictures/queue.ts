import { and, count, eq, isNotNull, isNull, lte, placeholder } from 'drizzle-orm'
import { claim, prepared, write, type Db } from '#db/client'
import { pictureCopies, products } from '#db/schema'
import { productById } from '../../catalog/listing'
import { storePicture } from '../../catalog/pictures'
import { readProduct, replaceProduct } from '../../catalog/products'
import { messageOf, ShopError } from '#platform/errors'
import { MINUTE, now, SECOND } from '#platform/time'
import { download, type Rules } from './download'

const ATTEMPTS = 5

const copyOf = prepared(db =>
  db
    .select({ url: pictureCopies.url })
    .from(pictureCopies)
    .where(and(eq(pictureCopies.source, placeholder('source')), isNotNull(pictureCopies.url))),
)

/** The shop's own address for a picture that it already holds, so that importing again does not turn it back into a link. */
export function localUrl(db: Db, source: string, origin?: string) {
  if (
    origin &&
    source.startsWith(origin) &&
    /^\/(?:uploads|demo)\/[\w.-]+$/.test(source.slice(origin.length))
  )
    return source.slice(origin.length)
  return copyOf(db).get({ source })?.url ?? source
}

export function queuePictures(db: Db, productId: number) {
  if (!productById(db).get({ id: productId })) return
  const { images, variants } = readProduct(db, productId)
  const fresh = { attempts: 0, error: null, dueAt: now() }
  for (const source of new Set([
    ...images.map(image => image.url),
    ...variants.flatMap(variant => variant.imageUrl ?? []),
  ])) {
    if (!source.startsWith('/'))
      db.insert(pictureCopies)
        .values({ source, productId, ...fresh })
        .onConflictDoUpdate({ target: [pictureCopies.source, pictureCopies.productId], set: fresh })
        .run()
  }
}

const nextDue = prepared(db =>
  db
    .select()
    .from(pictureCopies)
    .where(lte(pictureCopies.dueAt, placeholder('now')))
    .orderBy(pictureCopies.dueAt)
    .limit(1),
)

type Copy = typeof pictureCopies.$inferSelect

const update = (db: Db, { source, productId }: Copy, values: Partial<Copy>) =>
  db
    .update(pictureCopies)
    .set(values)
    .where(and(eq(pictureCopies.source, source), eq(pictureCopies.productId, productId)))
    .returning()
    .get()

function swapIn(db: Db, copy: Copy, url: string) {
  // The product may have been deleted during the download, and this row with it.
  if (!update(db, copy, { url, error: null, dueAt: null })) return
  const product = readProduct(db, copy.productId)
  const images = product.images.map(image =>
    image.url === copy.source ? { ...image, url } : image,
  )
  replaceProduct(
    db,
    product.id,
    {
      ...product,
      // Two links may turn out to be the same picture.
      images: images.filter(
        (image, index) => images.findIndex(other => other.url === image.url) === index,
      ),
      variants: product.variants.map(variant =>
        variant.imageUrl === copy.source ? { ...variant, imageUrl: url } : variant,
      ),
    },
    { reason: 'imported' },
  )
}

/** Copies one picture that is due, and tells whether there was one. A picture that fails stays a link. */
export async function copyNextPicture(db: Db, folder: string, rules?: Rules) {
  const copy = claim(
    db,
    () => nextDue(db).get({ now: now() }),
    due => update(db, due, { attempts: due.attempts + 1, dueAt: now(2 * MINUTE) }),
  )
  if (!copy) return false
  try {
    const url =
      copyOf(db).get(copy)?.url ??
      (await storePicture(folder, await download(copy.source, rules), copy.source.slice(-60)))
    write(db, () => swapIn(db, copy, url))
  } catch (error) {
    const final = error instanceof ShopError || copy.attempts >= ATTEMPTS
    write(db, () =>
      update(db, copy, {
        error: messageOf(error),
        dueAt: final ? null : now(5 * SECOND * 4 ** copy.attempts),
      }),
    )
  }
  return true
}

export function copyingState(db: Db) {
  const total = (where: ReturnType<typeof and>) =>
    db.select({ total: count() }).from(pictureCopies).where(where).get()!.total
  const givenUp = and(isNull(pictureCopies.dueAt), isNotNull(pictureCopies.error))
  return {
    waiting: total(isNotNull(pictureCopies.dueAt)),
    failed: total(givenUp),
    failures: db
      .select({
        source: pictureCopies.source,
        error: pictureCopies.error,
        productId: products.id,
        name: products.name,
      })
      .from(pictureCopies)
      .innerJoin(products, eq(products.id, pictureCopies.productId))
      .where(givenUp)
      .limit(50)
      .all(),
  }
}
