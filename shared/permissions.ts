export const ROLES = ['customer', 'viewer', 'editor', 'admin'] as const
export type Role = (typeof ROLES)[number]

const CUSTOMER = ['account'] as const
const VIEWER = [...CUSTOMER, 'dashboard:read', 'products:read', 'orders:read', 'team:read'] as const
const EDITOR = [
  ...VIEWER,
  'products:write',
  'orders:write',
  'discounts',
  'team:write',
  'import-export',
] as const
const ADMIN = [...EDITOR, 'users', 'settings', 'mail', 'activity', 'backups'] as const

export type Permission = (typeof ADMIN)[number]

/** The one table that routes, route middleware, menus and buttons all read. */
const PERMISSIONS: Record<Role, readonly Permission[]> = {
  customer: CUSTOMER,
  viewer: VIEWER,
  editor: EDITOR,
  admin: ADMIN,
}

/** Whether a user may do something. A guest is null. */
export function can(user: { role: Role } | null, permission: Permission): boolean {
  return user !== null && PERMISSIONS[user.role].includes(permission)
}
