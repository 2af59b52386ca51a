import {
  compile,
  createCoreContext,
  registerMessageCompiler,
  registerMessageResolver,
  resolveValue,
  translate,
} from '@intlify/core'
import type { Language } from '#shared/preferences'
import type { Texts, Translate } from '#shared/problems'
import deProblems from '../../i18n/de/problems.json'
import de from '../../i18n/de/server.json'
import enProblems from '../../i18n/en/problems.json'
import en from '../../i18n/en/server.json'
import esProblems from '../../i18n/es/problems.json'
import es from '../../i18n/es/server.json'
import frProblems from '../../i18n/fr/problems.json'
import fr from '../../i18n/fr/server.json'
import zhProblems from '../../i18n/zh/problems.json'
import zh from '../../i18n/zh/server.json'

export type ErrorCode = keyof typeof en.errors

const messages = {
  en: { ...en, ...enProblems },
  de: { ...de, ...deProblems },
  es: { ...es, ...esProblems },
  fr: { ...fr, ...frProblems },
  zh: { ...zh, ...zhProblems },
}

// The package does this itself on import, but bundlers drop it as a side effect.
registerMessageCompiler(compile)
registerMessageResolver(resolveValue)

const context = createCoreContext<string, { locale: string; messages: Record<Language, Texts> }>({
  locale: 'en',
  messages,
})

/** Translates errors and mails. Screens have their own texts, loaded by app/plugins/i18n.ts. */
export function translator(locale: Language): Translate {
  return (key, values = {}) => String(translate(context, key, values, { locale }))
}
