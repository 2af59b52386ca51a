import { count, eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { pages, products } from '#db/schema'
import { productPath } from '#shared/catalog'
import { found } from '#platform/errors'
import { escapeHtml } from '#platform/html'
import { publicCategories } from '../catalog/categories'

// The protocol allows 50,000 addresses a file; smaller parts keep each request short.
const PART = 10_000
const active = eq(products.status, 'active')

function xml(root: string, entry: string, urls: string[]) {
  const entries = urls.map(url => `<${entry}><loc>${escapeHtml(url)}</loc></${entry}>`).join('\n')
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}\n</${root}>\n`
}

/** One list for a small shop; for a large one, an index of numbered parts. */
export function sitemap(db: Db, origin: string, part?: number) {
  const parts =
    Math.ceil(db.select({ total: count() }).from(products).where(active).get()!.total / PART) || 1
  if (!part && parts > 1)
    return xml(
      'sitemapindex',
      'sitemap',
      Array.from({ length: parts }, (_, index) => `${origin}/sitemap.xml?part=${index + 1}`),
    )

  const index = found((part ?? 1) <= parts ? (part ?? 1) - 1 : undefined)
  const paths = db
    .select({ slug: products.slug })
    .from(products)
    .where(active)
    .orderBy(products.id)
    .limit(PART)
    .offset(index * PART)
    .all()
    .map(product => productPath(product.slug))
  const others = [
    '/',
    '/products',
    ...publicCategories(db).map(
      category => `/products?category=${encodeURIComponent(category.slug)}`,
    ),
    ...db
      .select({ slug: pages.slug })
      .from(pages)
      .all()
      .map(page => `/pages/${encodeURIComponent(page.slug)}`),
  ]
  return xml(
    'urlset',
    'url',
    [...(index ? [] : others), ...paths].map(path => origin + path),
  )
}
