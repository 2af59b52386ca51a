import { EEA_COUNTRIES } from '../addresses/countries'

export const PAGE_KINDS = ['terms', 'privacy', 'imprint', 'withdrawal', 'shipping'] as const
export type PageKind = (typeof PAGE_KINDS)[number]

/** An order's confirmation repeats these. */
export const CONFIRMED_KINDS: PageKind[] = ['terms', 'withdrawal']

/** What a buyer is asked to read. Until one page is marked as the terms, any page may be them. */
export function pagesToAgreeTo<Page extends { kind: PageKind | null; isSizeChart: boolean }>(
  pages: Page[],
): Page[] {
  const hasTerms = pages.some(page => page.kind === 'terms')
  if (!hasTerms) return pages.filter(page => page.kind || !page.isSizeChart)
  return PAGE_KINDS.flatMap(kind => pages.filter(page => page.kind === kind))
}

/** The pages that shops in a country are commonly expected to have. This is no legal advice. */
export function pageKindsFor(country: string): PageKind[] {
  if (EEA_COUNTRIES.includes(country) || country === 'GB') return [...PAGE_KINDS]
  if (country === 'CH') return ['terms', 'privacy', 'imprint']
  return ['terms', 'privacy']
}
