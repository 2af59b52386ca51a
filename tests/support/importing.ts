import { applyImport } from '#domain/importing/apply'
import { isRefused, planImport, tally } from '#domain/importing/plan'
import { readProduct } from '#domain/catalog/products'
import { exportCatalog } from '#domain/importing/export'
import { rows, testFile } from './db'

export const ORIGIN = 'https://shop.example'

export async function exportFile(db) {
  let text = ''
  for await (const part of exportCatalog(db, ORIGIN)) text += part
  return testFile(text)
}

/** Imports a file as the command does. Notices come back as "row code". */
export async function importFile(db, path, choices = {}) {
  const plan = await planImport(db, path, choices)
  if (!isRefused(plan, choices.skipInvalid))
    await applyImport(db, plan, { actor: { name: 'test' }, fileName: 'file', ...choices })
  const notices = level =>
    plan.notices
      .filter(notice => notice.level === level)
      .map(({ row, code }) => [row, code].filter(Boolean).join(' '))
  return {
    ...tally(plan),
    format: plan.format,
    errors: notices('error'),
    warnings: notices('warning'),
  }
}

export const figures = db =>
  rows(
    db,
    `select (select count(*) from products) products, (select count(*) from products where status = 'active') active,
  count(*) variants, count(price) pricedVariants, sum(price) priceSum from variants`,
  )[0]

/** The catalogue without its ids and times, for comparing two shops. */
export function catalogOf(db) {
  const categories = new Map(
    rows(db, 'select * from categories').map(category => [category.id, category]),
  )
  const pathOf = id =>
    id ? [...pathOf(categories.get(id).parent_id), categories.get(id).name] : []
  return rows(db, 'select id from products order by id').map(({ id }) => {
    const {
      slug,
      name,
      status,
      featured,
      vendor,
      tags,
      options,
      images,
      descriptionHtml,
      categoryIds,
      variants,
    } = readProduct(db, id)
    return {
      ...{
        slug,
        name,
        status,
        featured,
        vendor,
        tags,
        options,
        images,
        descriptionHtml,
        categories: categoryIds.map(pathOf),
      },
      variants: variants.map(
        ({ id: _id, productId: _productId, position: _position, ...variant }) => variant,
      ),
    }
  })
}
