import { useSessionStorage } from '@vueuse/core'
import type { StockLevel } from '#shared/api'
import { MAX_COUNTED_ITEMS, type CountInput } from '#shared/schemas/stock'

export interface CountRow extends Pick<StockLevel, 'variantId' | 'name' | 'sku'> {
  /** What the shop took to be on hand when this row was begun, and when that was. */
  seen: { onHand: number | null; at: string }
  /** Counted or delivered. */
  units: number | null
  /** Why it was not saved. */
  problem?: string
}

interface StockCount {
  reason: Ref<CountInput['reason']>
  rows: Ref<CountRow[]>
  add: (level: StockLevel, at: string, units: number) => void
  onHandAfter: (row: CountRow) => number
  /** Gives the number of variants that have changed. Rows with a problem stay. */
  save: (note: string) => Promise<number>
}

/** A count or a delivery that is under way. It outlasts a reload. */
export function useStockCount(): StockCount {
  const stored = { initOnMounted: true }
  const reason = useSessionStorage<CountInput['reason']>('stock-count-reason', 'counted', stored)
  const rows = useSessionStorage<CountRow[]>('stock-count', [], stored)

  /** The latest comes first, where the person who scans can see it. */
  function add({ variantId, name, sku, onHand }: StockLevel, at: string, units: number): void {
    const earlier = rows.value.find(row => row.variantId === variantId && !row.problem)
    const row = earlier ?? { variantId, name, sku, seen: { onHand, at }, units: 0 }
    row.units = (row.units ?? 0) + units
    rows.value = [row, ...rows.value.filter(other => other.variantId !== variantId)]
  }

  function onHandAfter({ seen, units }: CountRow): number {
    const before = reason.value === 'received' ? (seen.onHand ?? 0) : 0
    return before + (units ?? 0)
  }

  function toItem(row: CountRow): CountInput['items'][number] {
    const { onHand, at } = row.seen
    const item = { variantId: row.variantId, onHand: onHandAfter(row) }
    return onHand === null ? item : { ...item, seen: { onHand, at } }
  }

  async function saveBatch(batch: CountRow[], note: string): Promise<number> {
    const body = { items: batch.map(toItem), reason: reason.value, note }
    const { changed, refused } = await $fetch('/api/admin/stock', { method: 'PUT', body })

    for (const { index, reason: problem } of refused) batch[index]!.problem = problem
    rows.value = rows.value.filter(row => row.problem || !batch.includes(row))
    return changed
  }

  async function save(note: string): Promise<number> {
    const unsaved = rows.value.filter(row => !row.problem)
    let changed = 0

    for (let start = 0; start < unsaved.length; start += MAX_COUNTED_ITEMS) {
      changed += await saveBatch(unsaved.slice(start, start + MAX_COUNTED_ITEMS), note)
    }
    return changed
  }

  return { reason, rows, add, onHandAfter, save }
}
