export const LANGUAGES = ['en', 'es', 'fr', 'zh'] as const
export type Language = (typeof LANGUAGES)[number]

/** Each in its own words, so that its speakers can find it in any other. */
export const LANGUAGE_NAMES: Record<Language, string> = {
  en: 'English',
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
