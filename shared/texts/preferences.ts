export const LANGUAGES = ['en', 'de', 'es', 'fr', 'zh'] as const
export type Language = (typeof LANGUAGES)[number]

/** Each in its own words, so that its speakers can find it in any other. */
export const LANGUAGE_NAMES: Record<Language, string> = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  zh: '简体中文',
}

export const THEMES = ['system', 'light', 'dark'] as const

/** The first of some language tags, such as fr-CA, that the shop speaks. */
export function preferredLanguage(tags: (string | null | undefined)[]): Language {
  for (const tag of tags) {
    const [code] = tag?.trim().toLowerCase().split(/[-;]/) ?? []
    const language = LANGUAGES.find(candidate => candidate === code)
    if (language) return language
  }
  return 'en'
}

const TAG_WITH_COUNTRY = /^\s*([a-z]{2,3})(?:-[a-z]{4})?-([a-z]{2})\b/i

/** The country of a browser's tags, such as CH of de-CH. A tag in the page's language comes first. */
export function preferredCountry(tags: string[], language: Language): string {
  const matches = tags.map(tag => TAG_WITH_COUNTRY.exec(tag)).filter(match => match !== null)
  const best = matches.find(([, code]) => code?.toLowerCase() === language) ?? matches[0]
  return best?.[2]?.toUpperCase() ?? ''
}

/** What `Intl` takes. With a country, money and dates are in its form. */
export function localeOf(language: string, country: string): string {
  return country ? `${language}-${country}` : language
}
