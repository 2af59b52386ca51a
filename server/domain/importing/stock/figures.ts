import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { importedFigures } from '#db/schema'
import { committedUnits } from '../../orders/fulfilment/committed'
import { exportedUnitsIn } from './export-mark'
import type { StockReading } from './reading'

// A file's stock figure is as old as the file, and units have sold since. So only a figure that is
// news changes the stock.

/** What a file says of one variant's stock. */
export interface Figure {
  /** Null for stock that is not counted. */
  units: number | null
  /** Empty unless the file is the shop's own export. */
  exportMark: string
  /** The file says only whether there is any. */
  isSwitch?: boolean
}

interface StockedVariant {
  id: number
  stock: number | null
}

interface Outcome {
  stock: number | null
  /** The figure would have given another stock, and the merchant may expect that. */
  isPassedOver: boolean
}

const selectFigure = prepared(db => {
  const isOfVariant = eq(importedFigures.variantId, placeholder('variantId'))
  const isFromSource = eq(importedFigures.source, placeholder('source'))
  return db.select().from(importedFigures).where(and(isOfVariant, isFromSource))
})

const upsertFigure = prepared(db =>
  db
    .insert(importedFigures)
    .values({
      variantId: placeholder('variantId'),
      source: placeholder('source'),
      units: placeholder('units'),
      exportMark: placeholder('exportMark'),
    })
    .onConflictDoUpdate({
      target: [importedFigures.variantId, importedFigures.source],
      set: { units: sql`excluded.units`, exportMark: sql`excluded.export_mark` },
    }),
)

/** What a file with the same columns said last, or else any file of its kind. */
function findLastFigure(db: Db, reading: StockReading, variantId: number): Figure | undefined {
  const ofLayout = selectFigure(db).get({ variantId, source: reading.layout })
  return ofLayout ?? selectFigure(db).get({ variantId, source: reading.kind })
}

/** Whether this is the figure that the variant's last import gave. */
export function isRemembered(
  db: Db,
  reading: StockReading,
  variantId: number,
  figure: Figure,
): boolean {
  const last = findLastFigure(db, reading, variantId)
  return last?.units === figure.units && last.exportMark === figure.exportMark
}

/** Call it in the transaction that applies the figure. */
export function rememberFigure(
  db: Db,
  reading: StockReading,
  variantId: number,
  figure: Figure,
): void {
  const { layout, kind, wasImportedBefore, isRecount } = reading
  // An old file that is imported again does not replace what a newer one has said.
  if (wasImportedBefore && !isRecount && findLastFigure(db, reading, variantId)) return

  const { units, exportMark } = figure
  upsertFigure(db).run({ variantId, source: layout, units, exportMark })
  // The shop's own export says nothing of what the merchant's sheets hold.
  if (exportMark === '') upsertFigure(db).run({ variantId, source: kind, units, exportMark })
}

/** What the file said before it was edited: at its last import, or else when it was exported. */
function unitsBeforeEditing({ exportMark }: Figure, last?: Figure) {
  return last?.exportMark === exportMark ? last.units : exportedUnitsIn(exportMark)
}

function stockAsStated(db: Db, reading: StockReading, { id }: StockedVariant, { units }: Figure) {
  if (units === null || reading.meaning === 'available') return units
  return units - committedUnits(db, id)
}

/** The stock that a variant has after a file's figure. It may be below 0. */
export function stockAfter(
  db: Db,
  reading: StockReading,
  variant: StockedVariant,
  figure: Figure,
): Outcome {
  const { stock } = variant
  const { units } = figure
  const last = findLastFigure(db, reading, variant.id)

  // "In stock" says nothing against a count, unless it was a file's "no" that had made that 0.
  const isOnlyInStock = figure.isSwitch && units === null
  const endsSoldOut = stock === 0 && last?.units === 0
  if (isOnlyInStock && !endsSoldOut) return { stock, isPassedOver: stock === 0 }

  const asStated = stockAsStated(db, reading, variant, figure)
  if (reading.isRecount) return { stock: asStated, isPassedOver: false }

  const before = unitsBeforeEditing(figure, last)
  const isFromExport = exportedUnitsIn(figure.exportMark) !== undefined
  const isTooOld = units === before || (reading.wasImportedBefore && last !== undefined)
  const isNoneEitherWay = stock === 0 && asStated !== null && asStated < 0
  const wouldChange = asStated !== stock && !isNoneEitherWay
  if (isTooOld) return { stock, isPassedOver: !isFromExport && wouldChange }

  // As in the product's form, an edit of what can be sold counts as its difference.
  const isEditOfExport = isFromExport && reading.meaning === 'available'
  if (isEditOfExport && typeof before === 'number' && units !== null && stock !== null) {
    return { stock: stock + units - before, isPassedOver: false }
  }
  return { stock: asStated, isPassedOver: false }
}
