/** The HTML that shows a product on another site. A slug holds only letters, digits, `-` and `_`, so it needs no escaping. */
export function buyButtonSnippet(origin: string, slug: string) {
  return `<script type="module" src="${origin}/buy-button.js"></script>\n<pinecart-buy product="${slug}"></pinecart-buy>`
}
