import { sql } from 'drizzle-orm'
import { check, index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { ROLES } from '../../shared/permissions'
import { THEMES, type Language } from '../../shared/texts/preferences'
import type { Address } from '../../shared/schemas/checkout'
import { flag, json, oneOf } from './columns'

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

export const rateLimits = sqliteTable('rate_limits', {
  key: text().primaryKey(),
  hits: integer().notNull(),
  expiresAt: text().notNull(),
})
