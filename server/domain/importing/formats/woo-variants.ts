import { combinations } from '#shared/catalog'
import { LIMITS } from '#shared/limits'
import { fold } from '#shared/text'
import { OPTION_NUMBERS } from '#shared/importing'
import { unlessRefused, type Reader } from '../cells/reader'
import { readList, unescape } from '../cells/text'
import type { Row } from '../file/table'
import { pictures, prices, sku, type IncomingVariant } from './incoming'

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#039': "'" }

/** WordPress stores names with these five characters as entities. */
export const plain = (text: string) =>
  text.replace(/&(amp|lt|gt|quot|#039);/g, (_, name: string) => ENTITIES[name]!)

export function attributes(read: Reader, row: Row) {
  return OPTION_NUMBERS.flatMap(number => {
    const name = read.line(row, `optionName${number}`)
    return name
      ? { name: plain(name), text: plain(read.line(row, `optionValue${number}`, Infinity) ?? '') }
      : []
  })
}

/** 1 is published. 0, -1 and 2 are private, draft and pending. */
export const isPublished = (read: Reader, row: Row) =>
  /^(?:-1|2)$/.test(read.raw(row, 'published') ?? '') ? false : read.flag(row, 'published', true)

export const countsStock = (read: Reader, row: Row) =>
  !['', 'parent'].includes(read.raw(row, 'stock') ?? '')

function stock(read: Reader, row: Row) {
  const onBackorder = read.raw(row, 'inStock')?.toLowerCase() === 'backorder'
  if (countsStock(read, row))
    return { stock: read.stock(row), backorder: onBackorder || read.flag(row, 'backorder', false) }
  const inStock = onBackorder || read.flag(row, 'inStock', true)
  if (!read.has('stock')) return { available: inStock }
  return { stock: inStock === false ? 0 : null, backorder: onBackorder }
}

export const simpleVariant = (read: Reader, row: Row): IncomingVariant => ({
  row: row.number,
  options: [],
  sku: sku(read, row),
  ...prices(read, row),
  ...stock(read, row),
})

/** A variable product's options and variants. `shared` tells that one count of stock stood for several variants. */
export function variations(read: Reader, parent: Row, rows: Row[]) {
  const chosen = rows.map(row => ({
    row,
    values: new Map(
      attributes(read, row).map(({ name, text }) => [fold(name), { name, value: unescape(text) }]),
    ),
  }))
  const offered = new Map(
    attributes(read, parent).map(({ name, text }) => [
      fold(name),
      { name, values: readList(text) },
    ]),
  )
  for (const [key, { name, value }] of chosen.flatMap(({ values }) => [...values])) {
    if (value && !offered.has(key)) offered.set(key, { name, values: [] })
  }
  const options = [...offered].filter(([key]) => chosen.some(({ values }) => values.has(key)))
  if (options.length < offered.size) read.warn(parent, undefined, 'attributes_unread')

  const variants = new Map<string, IncomingVariant>()
  let shared = false
  for (const { row, values } of chosen) {
    unlessRefused(() => {
      const spans = options.map(([key, option]) => ({
        name: option.name,
        values: values.get(key)?.value ? [values.get(key)!.value] : option.values,
      }))
      const count = spans.reduce((product, span) => product * span.values.length, 1)
      if (!count) read.refuse(row, undefined, 'option_value_missing')
      if (count > LIMITS.variants)
        read.refuse(row, undefined, 'too_many_variants', { max: LIMITS.variants })
      const base: IncomingVariant = {
        ...simpleVariant(read, row),
        imageUrl: read.has('images') ? (pictures(read, row, 'images')[0]?.url ?? null) : undefined,
      }
      if (isPublished(read, row) === false && isPublished(read, parent) !== false) {
        read.warn(row, 'published', 'variation_disabled')
        base.regular = null
      }
      // As in WooCommerce, a variation without a SKU goes by its parent's.
      if (base.sku === null) base.sku = sku(read, parent)
      if (read.raw(row, 'description')) read.warn(row, 'description', 'variation_description')
      if (count > 1 && countsStock(read, row)) {
        read.warn(row, 'stock', 'stock_shared_draft')
        shared = true
      }
      // As in WooCommerce, the first variation that fits a choice is the one that sells.
      const fresh = combinations(spans).filter(values => !variants.has(JSON.stringify(values)))
      if (fresh.length < count) read.warn(row, undefined, 'variation_shadowed')
      for (const values of fresh) variants.set(JSON.stringify(values), { ...base, options: values })
    })
  }
  return {
    optionNames: options.map(([, option]) => option.name),
    variants: [...variants.values()],
    shared,
  }
}
