import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { pages, products } from '#db/schema'
import { notFound } from '#platform/errors'
import { escapeHtml } from '#platform/html'
import { countRows } from '#platform/rows'
import { categoryPath, pagePath, productPath } from '#shared/catalog/products'
import { listPublicCategories } from '../catalog/categories'

// The protocol allows 50,000 addresses a file; smaller parts keep each request short.
const PRODUCTS_PER_PART = 10_000

const isActive = eq(products.status, 'active')

function toXml(rootTag: string, entryTag: string, urls: string[]) {
  const entries = urls.map(url => `<${entryTag}><loc>${escapeHtml(url)}</loc></${entryTag}>`)

  return `<?xml version="1.0" encoding="UTF-8"?>
<${rootTag} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${entries.join('\n')}
</${rootTag}>
`
}

function productPaths(db: Db, part: number) {
  const rows = db
    .select({ slug: products.slug })
    .from(products)
    .where(isActive)
    .orderBy(products.id)
    .limit(PRODUCTS_PER_PART)
    .offset((part - 1) * PRODUCTS_PER_PART)
    .all()
  return rows.map(product => productPath(product.slug))
}

function otherPaths(db: Db) {
  const categories = listPublicCategories(db)
  const categoryPaths = categories.map(({ slug }) => categoryPath(slug))

  const contentPages = db.select({ slug: pages.slug }).from(pages).all()
  const pagePaths = contentPages.map(({ slug }) => pagePath(slug))

  return ['/', '/products', ...categoryPaths, ...pagePaths]
}

function renderIndex(origin: string, partCount: number) {
  const urls: string[] = []
  for (let part = 1; part <= partCount; part++) urls.push(`${origin}/sitemap.xml?part=${part}`)

  return toXml('sitemapindex', 'sitemap', urls)
}

function renderPart(db: Db, origin: string, part: number) {
  const leadingPaths = part === 1 ? otherPaths(db) : []
  const paths = [...leadingPaths, ...productPaths(db, part)]

  const urls = paths.map(path => origin + path)
  return toXml('urlset', 'url', urls)
}

/** One list for a small shop; for a large one, an index of numbered parts. */
export function renderSitemap(db: Db, origin: string, part?: number): string {
  const productCount = countRows(db, products, isActive)
  const partCount = Math.max(1, Math.ceil(productCount / PRODUCTS_PER_PART))

  if (part && part > partCount) throw notFound()
  if (!part && partCount > 1) return renderIndex(origin, partCount)

  return renderPart(db, origin, part ?? 1)
}
