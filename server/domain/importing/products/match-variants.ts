interface Matchable {
  options: string[]
  sku?: string | null
  barcode?: string | null
}

type KeyOf = (variant: Matchable) => string | undefined

/** Spreadsheets drop a barcode's leading zeros, which do not change what it stands for. */
export function barcodeKeyOf({ barcode }: Pick<Matchable, 'barcode'>): string | undefined {
  return barcode?.replace(/^0+/, '') || undefined
}

/** From the surest to the least sure. */
const KEYS: KeyOf[] = [
  variant => JSON.stringify(variant.options),
  variant => JSON.stringify(variant.options).toLowerCase(),
  variant => variant.sku?.toLowerCase() || undefined,
  barcodeKeyOf,
]

/** The variants by their key. A key that several have tells nothing, and has none. */
function byUniqueKey<Variant extends Matchable>(variants: Variant[], keyOf: KeyOf) {
  const found = new Map<string | undefined, Variant | undefined>()
  for (const variant of variants) {
    const key = keyOf(variant)
    found.set(key, key === undefined || found.has(key) ? undefined : variant)
  }
  return found
}

/**
 * Which stored variant each of a file's stands for: the one with its option values in any case, or else
 * the only one with its SKU or its barcode. None is taken twice.
 */
export function matchVariants<Stored extends Matchable, Incoming extends Matchable>(
  stored: Stored[],
  incoming: Incoming[],
): Map<Incoming, Stored> {
  const matches = new Map<Incoming, Stored>()
  const taken = new Set<Stored>()

  for (const keyOf of KEYS) {
    if (taken.size === stored.length) break
    const storedByKey = byUniqueKey(stored, keyOf)

    for (const variant of incoming) {
      const match = storedByKey.get(keyOf(variant))
      if (!match || taken.has(match) || matches.has(variant)) continue
      matches.set(variant, match)
      taken.add(match)
    }
  }
  return matches
}
