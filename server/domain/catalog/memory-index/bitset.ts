// A set of rows, with one bit for each: row 70 is bit 6 of word 2. One `&` then compares 32 rows.

export const WORD_SIZE = 32
const ALL_BITS = ~0

function placeOf(row: number): number {
  return row >>> 5
}

/** A shift uses only the last five bits of its count, so this is `row % 32`. */
function bitOf(row: number): number {
  return 1 << row
}

export function lowestBit(bits: number): number {
  return bits & -bits
}

/** The row of a word's highest bit. */
export function rowAt(place: number, bits: number): number {
  return (place + 1) * WORD_SIZE - 1 - Math.clz32(bits)
}

/** Adds up neighbouring bits in pairs, then in fours and in bytes, and then the bytes. */
export function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555)
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  const bytes = (fours + (fours >>> 4)) & 0x0f0f0f0f
  return Math.imul(bytes, 0x01010101) >>> 24
}

/**
 * Holds only some words, each with its place, so that a small category or a rare tag is read
 * quickly. Rows are added in their order.
 */
export class SparseBitset {
  readonly places: number[]
  readonly words: number[]

  constructor(places: number[] = [], words: number[] = []) {
    this.places = places
    this.words = words
  }

  add(row: number): void {
    if (this.places.at(-1) !== placeOf(row)) {
      this.places.push(placeOf(row))
      this.words.push(0)
    }
    this.words[this.words.length - 1]! |= bitOf(row)
  }

  /** The places are in order, so the row's word is found by halving. */
  has(row: number): boolean {
    const { places, words } = this
    let low = 0
    let high = words.length - 1

    while (low < high) {
      const middle = (low + high) >>> 1
      if (places[middle]! < placeOf(row)) low = middle + 1
      else high = middle
    }
    return places[low] === placeOf(row) && (words[low]! & bitOf(row)) !== 0
  }

  /** A new set of the rows that are in both. It is only read, so it can share the places. */
  and(other: Bitset): SparseBitset {
    const { places } = this
    const words = this.words.slice()
    const otherWords = other.words

    for (let i = 0; i < words.length; i++) words[i]! &= otherWords[places[i]!]!
    return new SparseBitset(places, words)
  }

  rows(): Int32Array {
    const { places, words } = this
    const rows = new Int32Array(this.size())
    let count = 0

    for (let i = 0; i < words.length; i++) {
      for (let rest = words[i]!; rest !== 0; rest ^= lowestBit(rest)) {
        rows[count] = rowAt(places[i]!, lowestBit(rest))
        count++
      }
    }
    return rows
  }

  size(): number {
    let size = 0
    for (const bits of this.words) size += countBits(bits)
    return size
  }
}

/** Holds every word, so that any row is looked up at once. */
export class Bitset {
  words: Int32Array

  constructor(words: Int32Array) {
    this.words = words
  }

  static empty(rowCount = 0): Bitset {
    return new Bitset(new Int32Array(placeOf(rowCount) + 1))
  }

  /** The rows that are in any of the sets. */
  static ofAny(rowCount: number, sets: SparseBitset[]): Bitset {
    const union = Bitset.empty(rowCount)

    for (const { places, words } of sets) {
      for (let i = 0; i < words.length; i++) union.words[places[i]!]! |= words[i]!
    }
    return union
  }

  has(row: number): boolean {
    return (this.words[placeOf(row)]! & bitOf(row)) !== 0
  }

  set(row: number, isIn: boolean): void {
    if (placeOf(row) >= this.words.length) this.grow(placeOf(row))

    if (isIn) this.words[placeOf(row)]! |= bitOf(row)
    else this.words[placeOf(row)]! &= ~bitOf(row)
  }

  /** The rows from `start` up to, but without, `end`. */
  addRange(start: number, end: number): void {
    for (let row = start; row < end;) {
      const count = Math.min(end - row, WORD_SIZE - (row % WORD_SIZE))
      this.words[placeOf(row)]! |= (ALL_BITS >>> (WORD_SIZE - count)) << row
      row += count
    }
  }

  private grow(place: number) {
    const larger = new Int32Array(2 * place)
    larger.set(this.words)
    this.words = larger
  }
}
