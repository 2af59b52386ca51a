import { and, eq, ne } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { swatches } from '#db/schema'
import { conflict } from '#platform/errors'
import { offsetOf } from '#platform/lists'
import { countRows, rowExists } from '#platform/rows'
import { isColorOption, swatchKeyOf } from '#shared/catalog/swatches'
import { compareValues } from '#shared/catalog/value-order'
import { LIMITS } from '#shared/limits'
import type { ListQuery } from '#shared/schemas/common'
import type { SwatchInput } from '#shared/schemas/swatches'
import { fold } from '#shared/texts/text'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { colorsNamedBy } from './color-names'
import { automaticBackground, backgroundOf, type Swatch } from './find'

interface OptionValue {
  optionName: string
  value: string
}

const MAX_COLORS = 5000

const loggedSwatches: LoggedTable<typeof swatches> = {
  table: swatches,
  kind: 'swatch',
  labelOf: swatch => `${swatch.optionName}: ${swatch.value}`,
}

function colorsByKey(values: OptionValue[]) {
  const colors = values.filter(({ optionName }) => isColorOption(optionName)).slice(0, MAX_COLORS)
  return new Map(colors.map(color => [swatchKeyOf(color.optionName, color.value), color]))
}

function describeSwatch(key: string, { optionName, value }: OptionValue, own?: Swatch) {
  const background = own ? backgroundOf(own) : automaticBackground(optionName, value)
  return {
    id: key,
    /** Null until the owner sets one. */
    ownId: own?.id ?? null,
    version: own?.version,
    optionName,
    value,
    color: own?.color ?? colorsNamedBy(value)[0] ?? null,
    imageUrl: own?.imageUrl ?? null,
    background: background ?? null,
  }
}

/** Those that the owner has set, and the other colours among the values `inUse`. Those without any come first. */
export function listSwatches(db: Db, query: ListQuery, inUse: OptionValue[]) {
  const values = colorsByKey(inUse)
  const stored = new Map<string, Swatch>()
  for (const swatch of db.select().from(swatches).all()) {
    stored.set(swatch.key, swatch)
    values.set(swatch.key, swatch)
  }

  const all = Array.from(values, ([key, value]) => describeSwatch(key, value, stored.get(key)))
  const found = all.filter(swatch => fold(swatch.value).includes(fold(query.q)))
  found.sort((a, b) => compareValues(a.value, b.value))
  found.sort((a, b) => Number(a.background !== null) - Number(b.background !== null))

  const { page, pageSize } = query
  const items = found.slice(offsetOf(query), offsetOf(query) + pageSize)
  return { items, total: found.length, page, pageSize }
}

/** Creates it when there is no id. */
export function saveSwatch(db: Db, actor: Actor, input: SwatchInput, id?: number): { id: number } {
  const key = swatchKeyOf(input.optionName, input.value)

  return write(db, () => {
    const isTaken = rowExists(db, swatches, and(eq(swatches.key, key), ne(swatches.id, id ?? 0)))
    if (isTaken) throw conflict('swatch_taken', { value: input.value }, { field: 'value' })

    const isFull = !id && countRows(db, swatches) >= LIMITS.swatches
    if (isFull) throw conflict('too_many_swatches', { max: LIMITS.swatches })

    return saveAndLog(db, actor, loggedSwatches, { ...input, key }, id)
  })
}

export function deleteSwatch(db: Db, actor: Actor, id: number): { id: number } {
  return deleteAndLog(db, actor, loggedSwatches, id)
}
