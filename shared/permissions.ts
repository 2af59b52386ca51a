export const ROLES = ['customer', 'viewer', 'editor', 'admin'] as const
export type Role = (typeof ROLES)[number]

const customer = ['account'] as const
const viewer = [...customer, 'dashboard:read', 'products:read', 'orders:read', 'team:read'] as const
const editor = [
  ...viewer,
  'products:write',
  'orders:write',
  'discounts',
  'team:write',
  'import-export',
  // The first release's name for 'import-export', which `can()` still answers to.
  'transfer',
] as const
const admin = [...editor, 'users', 'settings', 'mail', 'activity', 'backups'] as const

export type Permission = (typeof admin)[number]

/** The one table that routes, route middleware, menus and buttons all read. */
const PERMISSIONS: Record<Role, readonly Permission[]> = { customer, viewer, editor, admin }

export function can(user: { role: Role } | null, permission: Permission) {
  return user !== null && PERMISSIONS[user.role].includes(permission)
}
