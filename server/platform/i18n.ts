import {
  compile,
  createCoreContext,
  registerMessageCompiler,
  registerMessageResolver,
  resolveValue,
  translate,
} from '@intlify/core'
import type { Language } from '#shared/texts/preferences'
import type { Texts, Translate } from '#shared/field-errors'
import deValidation from '../../i18n/de/validation.json'
import de from '../../i18n/de/server.json'
import enValidation from '../../i18n/en/validation.json'
import en from '../../i18n/en/server.json'
import esValidation from '../../i18n/es/validation.json'
import es from '../../i18n/es/server.json'
import frValidation from '../../i18n/fr/validation.json'
import fr from '../../i18n/fr/server.json'
import zhValidation from '../../i18n/zh/validation.json'
import zh from '../../i18n/zh/server.json'

export type ErrorCode = keyof typeof en.errors
/** The name of a text for a code that has several. */
export type OtherErrorText = keyof typeof en.otherErrorTexts

const messages = {
  en: { ...en, ...enValidation },
  de: { ...de, ...deValidation },
  es: { ...es, ...esValidation },
  fr: { ...fr, ...frValidation },
  zh: { ...zh, ...zhValidation },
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
