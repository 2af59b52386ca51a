// A browser may forbid storage, or it may be full or corrupt. None of that is worth troubling a
// shopper with, so it then acts as if it were empty.

type Area = 'localStorage' | 'sessionStorage'

export function readStorage(area: Area, key: string): unknown {
  try {
    return JSON.parse(window[area].getItem(key) ?? 'null')
  } catch {
    return null
  }
}

export function writeStorage(area: Area, key: string, value: unknown): void {
  try {
    window[area].setItem(key, JSON.stringify(value))
  } catch {
    // See above.
  }
}
