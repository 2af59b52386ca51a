import { readProduct } from '#domain/catalog/products'
import { exportCatalog } from '#domain/importing/export'
import { applyImport, isRefused, planImport } from '#domain/importing/plan'
import { freshDb, rows, testFile } from './db'

export const ORIGIN = 'https://shop.example'

const FIGURES_SQL = `
  select
    (select count(*) from products) products,
    (select count(*) from products where status = 'active') active,
    count(*) variants,
    count(price) pricedVariants,
    sum(price) priceSum,
    min(price) lowestPrice,
    max(price) highestPrice
  from variants
`

/** Exports the catalogue, and gives the file's path. */
export async function exportFile(db) {
  let text = ''
  for await (const part of exportCatalog(db, ORIGIN)) text += part
  return testFile(text)
}

function issuesOf(plan, level) {
  const issues = plan.issues.filter(issue => issue.level === level)
  return issues.map(({ row, code }) => ({ row, code }))
}

/** Imports a file as the command does. */
export async function importFile(db, path, choices = {}) {
  const plan = await planImport(db, path, choices)
  if (!isRefused(plan, choices)) {
    await applyImport(db, plan, { actor: { name: 'test' }, fileName: 'file', ...choices })
  }

  return {
    ...plan.counts,
    format: plan.format,
    errors: issuesOf(plan, 'error'),
    warnings: issuesOf(plan, 'warning'),
  }
}

/** Imports a text or bytes. The result also has the catalogue as it is afterwards. */
export async function importContent(db, content, choices = {}) {
  const file = testFile(content)
  const result = await importFile(db, file, choices)
  return { ...result, catalog: catalogOf(db) }
}

export function importIntoNewShop(content, choices) {
  const db = freshDb()
  return importContent(db, content, choices)
}

/** How many products and variants the shop has, and the sum of their prices. */
export function figures(db) {
  const [row] = rows(db, FIGURES_SQL)
  return row
}

function categoryPath(db, id) {
  if (!id) return []

  const [category] = rows(db, 'select name, parent_id from categories where id = ?', id)
  return [...categoryPath(db, category.parent_id), category.name]
}

function comparableVariant({ id: _id, productId: _productId, position: _position, ...variant }) {
  return variant
}

function comparableProduct(db, id) {
  const product = readProduct(db, id)
  return {
    slug: product.slug,
    name: product.name,
    status: product.status,
    featured: product.featured,
    vendor: product.vendor,
    tags: product.tags,
    options: product.options,
    images: product.images,
    descriptionHtml: product.descriptionHtml,
    taxClass: product.taxClass,
    needsShipping: product.needsShipping,
    searchTitle: product.searchTitle,
    searchDescription: product.searchDescription,
    details: product.details,
    manufacturer: product.manufacturer,
    warnings: product.warnings,
    categories: product.categoryIds.map(categoryId => categoryPath(db, categoryId)),
    variants: product.variants.map(comparableVariant),
  }
}

/** The catalogue without its ids and times, for comparing two shops. */
export function catalogOf(db) {
  const products = rows(db, 'select id from products order by id')
  return products.map(({ id }) => comparableProduct(db, id))
}
