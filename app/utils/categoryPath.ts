/** The catalogue, narrowed to one category. */
export function categoryPath(slug: string): string {
  return `/products?category=${slug}`
}
