import { sql } from 'drizzle-orm'
import { check, index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { ROLES, type KeyPermission } from '../../shared/permissions'
import { THEMES, type Language } from '../../shared/texts/preferences'
import type { Address } from '../../shared/schemas/checkout'
import { flag, json, oneOf, serial, timestamp } from './columns'

// Better Auth reads and writes `users`, `sessions`, `accounts` and `verifications`, and wants Date
// objects.
const date = () => integer({ mode: 'timestamp_ms' })

const timestamps = {
  createdAt: date()
    .notNull()
    .$defaultFn(() => new Date()),
  updatedAt: date()
    .notNull()
    .$defaultFn(() => new Date()),
}

const userReference = () => text().references(() => users.id, { onDelete: 'cascade' })

export const users = sqliteTable(
  'users',
  {
    id: text().primaryKey(),
    name: text().notNull(),
    email: text().notNull().unique(),
    emailVerified: flag(),
    image: text(),
    ...timestamps,
    // Better Auth is not told of the columns below, so no request to it can set them.
    role: text({ enum: ROLES }).notNull().default('customer'),
    active: flag(true),
    address: json<Address>(),
    language: text().$type<Language>(),
    theme: text({ enum: THEMES }),
    mailUpdates: flag(true),
    mailNewOrders: flag(true),
    version: integer().notNull().default(1),
    hasTwoFactor: flag(),
  },
  table => [
    oneOf('users_role', table.role, ROLES),
    check('users_email_lower', sql`${table.email} = lower(${table.email})`),
    index('users_role').on(table.role),
    index('users_created').on(table.createdAt, table.id),
  ],
)

export const sessions = sqliteTable(
  'sessions',
  {
    id: text().primaryKey(),
    userId: userReference().notNull(),
    token: text().notNull().unique(),
    expiresAt: date().notNull(),
    ipAddress: text(),
    userAgent: text(),
    ...timestamps,
  },
  table => [index('sessions_user').on(table.userId)],
)

export const accounts = sqliteTable(
  'accounts',
  {
    id: text().primaryKey(),
    userId: userReference().notNull(),
    accountId: text().notNull(),
    providerId: text().notNull(),
    password: text(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: date(),
    refreshTokenExpiresAt: date(),
    scope: text(),
    ...timestamps,
  },
  table => [index('accounts_user').on(table.userId)],
)

export const verifications = sqliteTable('verifications', {
  id: text().primaryKey(),
  identifier: text().notNull(),
  value: text().notNull(),
  expiresAt: date().notNull(),
  ...timestamps,
})

/** Only the token's hash is kept, so reading the database gives nobody a working link. */
export const oneTimeLinks = sqliteTable(
  'links',
  {
    hash: text().primaryKey(),
    purpose: text({ enum: ['setup', 'invite', 'reset', 'verify'] }).notNull(),
    userId: userReference(),
    expiresAt: text().notNull(),
  },
  table => [index('links_user').on(table.userId)],
)

/** Someone's authenticator app. It counts only once their `hasTwoFactor` is set. */
export const authenticators = sqliteTable('authenticators', {
  userId: userReference().primaryKey(),
  /** Encrypted with a key made from the shop's secret. */
  encryptedSecret: text().notNull(),
  /** The 30-second step of the last code that was accepted. No code up to it works again. */
  lastStep: integer().notNull().default(0),
  /** Of the recovery codes that have not been used. */
  recoveryHashes: json<string[]>().notNull().default([]),
})

/** Someone has given their password, and has still to give a code. */
export const pendingSignIns = sqliteTable(
  'pending_sign_ins',
  {
    hash: text().primaryKey(),
    userId: userReference().notNull(),
    rememberMe: flag(),
    expiresAt: text().notNull(),
  },
  table => [index('pending_sign_ins_user').on(table.userId)],
)

/** As with a link, only the hash is kept. */
export const apiKeys = sqliteTable('api_keys', {
  id: serial(),
  /** Its maker. */
  userId: userReference().notNull(),
  name: text().notNull(),
  hash: text().notNull().unique(),
  /** Its last characters, by which people tell it from others. */
  ending: text().notNull(),
  permissions: json<KeyPermission[]>().notNull(),
  createdAt: timestamp(),
  lastUsedAt: text(),
})

export const rateLimits = sqliteTable('rate_limits', {
  key: text().primaryKey(),
  hits: integer().notNull(),
  expiresAt: text().notNull(),
})
