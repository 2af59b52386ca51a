/** Data in schema.org's words, as the content of a script element. */
export function toJsonLd(data: object): string {
  const json = JSON.stringify({ '@context': 'https://schema.org', ...data })
  // So that no name can close the script element.
  return json.replaceAll('<', '\\u003c')
}
