export const MB = 1024 * 1024

/** Every limit the shop enforces. docs/configuration.md states them for merchants. */
export const LIMITS = {
  jsonBytes: MB,
  jsonValues: 80_000,
  /** For a list of objects or of lists. */
  jsonListItems: 3000,
  urlLength: 8000,
  queryParameters: 100,
  imageBytes: 20 * MB,
  imagePixels: 120_000_000,
  /** For a picture that can only be unpacked whole, such as a progressive JPEG. */
  unpackedImageBytes: 256 * MB,
  catalogBytes: 200 * MB,
  catalogRows: 1_000_000,
  catalogColumns: 16_384,
  catalogRowBytes: 16 * MB,
  previewLines: 50_000,
  workerBytes: 768 * MB,
  htmlLength: MB,
  htmlDepth: 500,
  cssLength: 50_000,
  fontBytes: 2 * MB,
  categories: 5000,
  categoryDepth: 20,
  productCategories: 100,
  productTags: 1000,
  productImages: 250,
  productDetails: 100,
  detailLength: 5000,
  manufacturerLength: 1000,
  warningsLength: 5000,
  questions: 10,
  /** The most that a question can allow, in characters as a person sees them. */
  answerLength: 1000,
  /** All answers of one line, as JavaScript counts. */
  answersSize: 2500,
  leadDays: 365,
  fileBytes: 2048 * MB,
  variantFiles: 20,
  reviewLength: 5000,
  messageLength: 5000,
  missingPaths: 500,
  missedSearches: 500,
  /** For each of `option`, `vendor` and `tag` in one query. */
  filterValues: 30,
  swatches: 2000,
  sections: 20,
  /** Products or categories in one section. */
  sectionItems: 24,
  menuItems: 12,
  submenuItems: 30,
  /** Products, and categories, that a sale or a code names. */
  scopeItems: 500,
  pageSize: 100,
  /** Rows of a list that are worked on in one go. */
  selection: 500,
  cartLines: 200,
  quantity: 999,
  /** That pay for one order, and that one order buys. */
  giftCardsUsed: 10,
  giftCardsBought: 100,
  giftMessageLength: 500,
  // A full cart at this price, taxed at 100%, is still a safe integer.
  amount: 10_000_000_000,
  stock: 1_000_000_000,
  variants: 2048,
  grams: 100_000_000,
  postalCodes: 50_000,
  taxPriorities: 10,
  webhooks: 20,
  todos: 1000,
  todoLength: 1000,
}

/** How many rows a list has when its request does not say. */
export const DEFAULT_PAGE_SIZE = 24
