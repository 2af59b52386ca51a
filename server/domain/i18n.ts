import { compile, createCoreContext, registerMessageCompiler, registerMessageResolver, resolveValue, translate } from '@intlify/core'
import type { Language } from '#shared/preferences'
import type { Translate } from '#shared/problems'
import enProblems from '../../i18n/en/problems.json'
import en from '../../i18n/en/server.json'

export type ErrorCode = keyof typeof en.errors

const messages = {
  en: { ...en, ...enProblems },
} satisfies Record<Language, unknown>

// The package does this itself on import, but bundlers drop it as a side effect.
registerMessageCompiler(compile)
registerMessageResolver(resolveValue)

const context = createCoreContext({ locale: 'en', messages })

/** Words errors and mails. Screens have their own texts, loaded by app/plugins/i18n.ts. */
export const translator = (locale: Language): Translate => (key, values = {}) => String(translate(context, key, values, { locale }))
