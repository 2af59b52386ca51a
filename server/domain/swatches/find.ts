import { LRUCache } from 'lru-cache'
import { prepared, type Db } from '#db/client'
import { swatches } from '#db/schema'
import { pictureAt } from '#shared/catalog/pictures'
import type { ProductOption } from '#shared/catalog/products'
import { isColorOption, swatchKeyOf } from '#shared/catalog/swatches'
import { untilShopChanges } from '../settings/revision-cache'
import { colorsNamedBy } from './color-names'

// Pages get a swatch as a value for CSS's `background`.

export type Swatch = typeof swatches.$inferSelect

type FindSwatch = (optionName: string, value: string) => string | undefined

const MAX_REMEMBERED = 5000
const SWATCHES_ON_CARD = 5
const ENDS_CSS_URL = /["\\]/g

const selectSwatches = prepared(db => db.select().from(swatches))

export function backgroundOf({ color, imageUrl }: Swatch): string {
  if (!imageUrl) return color

  const url = pictureAt(imageUrl, 160).replace(ENDS_CSS_URL, encodeURIComponent)
  return `${color} url("${url}") center/cover`
}

export function automaticBackground(optionName: string, value: string): string | undefined {
  const [first, second] = isColorOption(optionName) ? colorsNamedBy(value) : []
  return second ? `linear-gradient(135deg,${first} 50%,${second} 0)` : first
}

function createFinder(db: Db): FindSwatch {
  const stored = selectSwatches(db).all()
  const storedByKey = new Map(stored.map(swatch => [swatch.key, swatch]))
  // Every list asks for the same few values, again and again.
  const remembered = new LRUCache<string, string>({ max: MAX_REMEMBERED })

  function workOut(optionName: string, value: string) {
    const own = storedByKey.get(swatchKeyOf(optionName, value))
    return own ? backgroundOf(own) : automaticBackground(optionName, value)
  }

  return (optionName, value) => {
    const key = `${optionName}\n${value}`
    if (!remembered.has(key)) remembered.set(key, workOut(optionName, value) ?? '')
    return remembered.get(key) || undefined
  }
}

/** Finds the swatch that the owner has set for a value, or else that of a common colour's name. */
export const swatchFinder = untilShopChanges(createFinder)

/** For each option, a swatch or null for each of its values. */
export function listSwatchesOf(db: Db, options: ProductOption[]) {
  const findSwatch = swatchFinder(db)
  return options.map(({ name, values }) => values.map(value => findSwatch(name, value) ?? null))
}

/** A card shows the first option that has swatches, if there is a choice. */
function describeForCard(findSwatch: FindSwatch, options: ProductOption[]) {
  for (const { name, values } of options) {
    const shown = values.slice(0, SWATCHES_ON_CARD)
    const backgrounds = shown.flatMap(value => findSwatch(name, value) ?? [])
    if (values.length < 2 || backgrounds.length === 0) continue

    const more = values.length > shown.length ? ` +${values.length - shown.length}` : ''
    return { backgrounds, label: shown.join(', ') + more }
  }
  return undefined
}

type CardSwatches = ReturnType<typeof describeForCard>

/** Many products of a list have the same options, so each text is parsed only once. */
export function cardSwatchFinder(db: Db): (optionsJson: string) => CardSwatches {
  const findSwatch = swatchFinder(db)
  const known = new Map<string, CardSwatches>()

  return optionsJson => {
    if (!known.has(optionsJson))
      known.set(optionsJson, describeForCard(findSwatch, JSON.parse(optionsJson)))
    return known.get(optionsJson)
  }
}
