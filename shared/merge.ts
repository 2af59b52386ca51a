// A three-way merge, as version control makes it: two people have changed one record, each
// starting from the same `base`. Where both changed the same field, `mine` stays.

/** What tells the items of a list apart. Items with none of these are told by their content. */
const ID_FIELDS = ['id', 'variantId', 'url']

/** These are saved as a difference, so two changes add up. */
const COUNTER_FIELDS = ['stock']

interface Versions<Value = unknown> {
  base: Value
  mine: Value
  theirs: Value
}

type Fields = Record<string, unknown>
type Path = (string | number)[]
type OnConflict = (path: Path) => void

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function idOf(item: unknown): unknown {
  if (!isFields(item)) return undefined
  return ID_FIELDS.map(name => item[name]).find(id => id !== undefined)
}

function keyOf(item: unknown): string {
  return JSON.stringify(idOf(item) ?? item)
}

function byKey(items: unknown[]): Map<string, unknown> {
  return new Map(items.map(item => [keyOf(item), item]))
}

function mergeFields(versions: Versions<Fields>, path: Path, onConflict: OnConflict): Fields {
  const { base, mine, theirs } = versions
  const merged: Fields = {}
  for (const name of Object.keys({ ...theirs, ...mine })) {
    const field = { base: base[name], mine: mine[name], theirs: theirs[name] }
    merged[name] = mergeValue(field, [...path, name], onConflict)
  }
  return merged
}

/** Whether a list without ids has had items changed, and none added, removed or moved. */
function isEditedInPlace(base: unknown[], edited: unknown[]): boolean {
  if (base.length !== edited.length || base.some(idOf)) return false

  const baseKeys = base.map(keyOf)
  const keys = edited.map(keyOf)
  return keys.every((key, index) => key === baseKeys[index] || !baseKeys.includes(key))
}

/** Keeps what either has added, and leaves out what either has removed. */
function mergeItems(versions: Versions<unknown[]>, path: Path, onConflict: OnConflict): unknown[] {
  const base = byKey(versions.base)
  const mine = byKey(versions.mine)
  const theirs = byKey(versions.theirs)
  const merged: unknown[] = []

  for (const item of versions.mine) {
    const key = keyOf(item)
    if (!base.has(key)) {
      merged.push(item)
    } else if (theirs.has(key)) {
      const ofItem = { base: base.get(key), mine: item, theirs: theirs.get(key) }
      merged.push(mergeValue(ofItem, [...path, merged.length], onConflict))
    }
  }

  for (const [key, item] of theirs) {
    if (!base.has(key) && !mine.has(key)) merged.push(item)
  }

  // One has removed an item that the other has changed, or both have replaced it.
  for (const [key, item] of base) {
    const isRemoved = !mine.has(key) || !theirs.has(key)
    const isUntouchedByOne = isSame(item, mine.get(key)) || isSame(item, theirs.get(key))
    if (isRemoved && !isUntouchedByOne) onConflict(path)
  }
  return merged
}

function mergeLists(versions: Versions<unknown[]>, path: Path, onConflict: OnConflict): unknown[] {
  const { base, mine, theirs } = versions
  const keepsPlaces = isEditedInPlace(base, mine) && isEditedInPlace(base, theirs)
  if (!keepsPlaces) return mergeItems(versions, path, onConflict)

  return base.map((item, index) => {
    const ofItem = { base: item, mine: mine[index], theirs: theirs[index] }
    return mergeValue(ofItem, [...path, index], onConflict)
  })
}

function mergeValue({ base, mine, theirs }: Versions, path: Path, onConflict: OnConflict): unknown {
  if (isSame(mine, base)) return theirs
  if (isSame(theirs, base) || isSame(theirs, mine)) return mine

  if (isFields(base) && isFields(mine) && isFields(theirs)) {
    return mergeFields({ base, mine, theirs }, path, onConflict)
  }
  if (Array.isArray(base) && Array.isArray(mine) && Array.isArray(theirs)) {
    return mergeLists({ base, mine, theirs }, path, onConflict)
  }

  onConflict(path)

  const isCounter = COUNTER_FIELDS.includes(String(path.at(-1)))
  const areNumbers =
    typeof base === 'number' && typeof mine === 'number' && typeof theirs === 'number'
  return isCounter && areNumbers ? theirs + (mine - base) : mine
}

/** The values with both people's changes, and the paths of the fields that both have changed. */
export function mergeEdits({ base, mine, theirs }: Versions<object>): {
  values: object
  conflicts: string[]
} {
  const conflicts = new Set<string>()
  const versions = { base: { ...base }, mine: { ...mine }, theirs: { ...theirs } }
  const values = mergeFields(versions, [], path => conflicts.add(path.join('.')))
  return { values, conflicts: [...conflicts] }
}
