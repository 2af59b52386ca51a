const MB = 1024 * 1024

/** Every limit the shop enforces. docs/configuration.md states them for merchants. */
export const LIMITS = {
  jsonBytes: MB,
  imageBytes: 20 * MB,
  imagePixels: 50_000_000,
  catalogBytes: 200 * MB,
  pageSize: 100,
  cartLines: 200,
  quantity: 999,
  // A full cart at this price, taxed at 100%, is still a safe integer.
  amount: 10_000_000_000,
  stock: 1_000_000_000,
  variants: 2048,
  todos: 1000,
  todoLength: 1000,
}

/** How many rows a list has when its request does not say. */
export const DEFAULT_PAGE_SIZE = 24
