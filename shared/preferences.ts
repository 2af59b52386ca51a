export const LANGUAGES = ['en'] as const
export type Language = typeof LANGUAGES[number]

export const THEMES = ['system', 'light', 'dark'] as const
