import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { pages } from '#db/schema'
import { rowExists } from '#platform/rows'
import { categoryPath, pagePath, productPath } from '#shared/catalog/products'
import { findCategoryBySlug } from '../catalog/categories'
import { findActiveProduct, findActiveProductId } from '../catalog/browsing/storefront'

// Which URLs are the shop's own, and what those of other platforms stand for.

interface Pattern {
  path: RegExp
  /** `name` is what the pattern's group has matched. */
  to: (db: Db, name: string, query: URLSearchParams) => string | undefined
}

/** A test compares these with app/pages. */
const OWN_PAGES = [
  '',
  'account',
  'account/security',
  'cart',
  'checkout',
  'forgot-password',
  'gift-card',
  'login',
  'message',
  'products',
  'register',
  'set-password',
  'setup',
  'todos',
  'verify',
  'withdraw',
]

/** Whatever is missing below these is no old URL. An order's would be a secret, too. */
const OWN_FOLDERS =
  /^\/(?:(?:admin|api|orders|newsletter\/[^/]+|uploads|demo|_nuxt|__\w+|@\w+)(?:\/|$)|robots\.txt$|custom\.css$|logo\.png$|sitemap\.xml$|feeds\/google\.xml$)/

const PRODUCT_OR_PAGE = /^\/(products|pages)\/([^/]+)\/?$/

function hasPage(db: Db, slug: string) {
  return rowExists(db, pages, eq(pages.slug, slug))
}

export function isInOwnFolder(path: string): boolean {
  return OWN_FOLDERS.test(path)
}

/** Whether the shop itself answers a path, which must be decoded. */
export function isOwnPath(db: Db, path: string): boolean {
  const [, kind, slug = ''] = PRODUCT_OR_PAGE.exec(path) ?? []
  if (kind === 'products') return findActiveProductId(db, slug) !== undefined
  if (kind === 'pages') return hasPage(db, slug)

  const name = path.replace(/^\/|\/$/g, '').toLowerCase()
  return OWN_PAGES.includes(name) || isInOwnFolder(path)
}

function toProduct(db: Db, slug: string) {
  const product = findActiveProduct(db, slug)
  return product && productPath(product.slug)
}

function toCategory(db: Db, slug: string) {
  const category = findCategoryBySlug(db, slug)
  return category ? categoryPath(category.slug) : '/products'
}

function toCatalog(_db: Db, _name: string, query: URLSearchParams) {
  const q = query.get('q') ?? query.get('s')
  return q ? `/products?${new URLSearchParams({ q })}` : '/products'
}

function toPage(db: Db, slug: string) {
  return hasPage(db, slug) ? pagePath(slug) : undefined
}

/** The first that fits counts. */
const PATTERNS: Pattern[] = [
  {
    path: /^\/(?:collections\/[^/]+\/products|products?|product-page|[^/]+\/p)\/([^/]+)$/,
    to: toProduct,
  },
  { path: /^\/(?:collections|collections\/all|shop|search)$/, to: toCatalog },
  { path: /^\/collections\/([^/]+)(?:\/[^/]+)?$/, to: toCategory },
  { path: /^\/product-category\/(?:[^/]+\/)*?([^/]+)(?:\/page\/\d+)?$/, to: toCategory },
  { path: /^\/account\/login$/, to: () => '/login' },
  { path: /^\/account\/register$/, to: () => '/register' },
  { path: /^\/my-account$/, to: () => '/account' },
  { path: /^\/policies\/([^/]+)$/, to: toPage },
]

/** Where a URL of Shopify, WooCommerce, Squarespace or Wix leads. `path` is a redirect's key. */
export function findByPattern(db: Db, path: string, query: URLSearchParams): string | undefined {
  for (const pattern of PATTERNS) {
    const match = pattern.path.exec(path)
    if (match) return pattern.to(db, match[1] ?? '', query)
  }
  return undefined
}
