// Objects for every product would take three times the memory, and lie scattered in it. So the index
// keeps its numbers in typed arrays, and a product or a variant is a row: a place in those arrays.

const FIRST_SIZE = 16
const GROWTH = 1.5

/** A whole number for each row. */
export class Column {
  length = 0
  private numbers = new Int32Array(FIRST_SIZE)

  at(row: number): number {
    return this.numbers[row]!
  }

  set(row: number, value: number): void {
    this.numbers[row] = value
  }

  push(value: number): void {
    if (this.length === this.numbers.length) this.grow()
    this.numbers[this.length] = value
    this.length++
  }

  /** The numbers so far, without a copy. */
  all(): Int32Array {
    return this.numbers.subarray(0, this.length)
  }

  private grow() {
    const larger = new Int32Array(Math.ceil(GROWTH * this.length))
    larger.set(this.numbers)
    this.numbers = larger
  }
}

/** A list of whole numbers for each row. The lists follow each other in `items`. */
export class ListColumn {
  readonly items = new Column()
  private starts = new Column()

  constructor() {
    this.starts.push(0)
  }

  start(row: number): number {
    return this.starts.at(row)
  }

  end(row: number): number {
    return this.starts.at(row + 1)
  }

  push(list: number[]): void {
    for (const item of list) this.items.push(item)
    this.starts.push(this.items.length)
  }
}
