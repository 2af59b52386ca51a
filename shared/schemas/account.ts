import * as z from 'zod'
import { WEIGHT_UNITS } from '../catalog/measures'
import { LANGUAGES, THEMES } from '../texts/preferences'
import { addressInput } from './checkout'
import { amount, country, email, requiredLine } from './common'
import { currency, settingsInput, timeZone } from './settings'

const password = z.string().min(8).max(128)

export const signInInput = z.object({
  email,
  password: z.string().min(1).max(128),
  rememberMe: z.boolean().optional(),
})
export type SignInInput = z.output<typeof signInInput>

export const signUpInput = z.object({ name: requiredLine(100), email, password })
export type SignUpInput = z.output<typeof signUpInput>

export const passwordChangeInput = z.object({
  currentPassword: z.string().min(1).max(128),
  newPassword: password,
})

export const profileInput = z
  .object({ name: requiredLine(100), address: addressInput.nullable() })
  .partial()
export type ProfileInput = z.output<typeof profileInput>

export const preferencesInput = z
  .object({
    theme: z.enum(THEMES),
    language: z.enum(LANGUAGES),
    mailUpdates: z.boolean(),
    mailNewOrders: z.boolean(),
  })
  .partial()
export type PreferencesInput = z.output<typeof preferencesInput>

export const linkInput = z.object({ token: requiredLine() })
export const setPasswordInput = linkInput.extend({ password })
export type SetPasswordInput = z.output<typeof setPasswordInput>

/** For a step that someone who is signed in confirms with their password. */
export const passwordInput = signInInput.pick({ password: true })

export const codeInput = z.object({
  /** The six digits from the authenticator app, or a recovery code. */
  code: requiredLine(50),
})
export type CodeInput = z.output<typeof codeInput>

export const passwordAndCodeInput = passwordInput.extend(codeInput.shape)
export type PasswordAndCodeInput = z.output<typeof passwordAndCodeInput>

export const SHIPS_TO = ['home', 'eu', 'everywhere'] as const

export const setupInput = signUpInput.extend({
  ...linkInput.shape,
  shopName: requiredLine(100),
  currency,
  timeZone: timeZone.optional(),
  country: country.optional(),
  // Without these, they are as is usual in the country.
  pricesIncludeTax: z.boolean().optional(),
  weightUnit: z.enum(WEIGHT_UNITS).optional(),
  // These three are printed on invoices.
  address: settingsInput.shape.address.optional(),
  vatNumber: settingsInput.shape.vatNumber,
  taxNumber: settingsInput.shape.taxNumber,
  shipsTo: z.enum(SHIPS_TO).optional(),
  shippingPrice: amount.optional(),
})
export type SetupInput = z.output<typeof setupInput>
