/** The HTML that shows a product on another site. No character of a slug needs escaping. */
export function buyButtonSnippet(origin: string, slug: string): string {
  const script = `<script type="module" src="${origin}/buy-button.js"></script>`
  const element = `<pinecart-buy product="${slug}"></pinecart-buy>`
  return `${script}\n${element}`
}
