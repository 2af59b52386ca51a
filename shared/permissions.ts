export const ROLES = ['customer', 'viewer', 'packer', 'editor', 'admin'] as const
type Role = (typeof ROLES)[number]

const CUSTOMER = ['account'] as const
const STAFF = [...CUSTOMER, 'products:read', 'orders:read'] as const
const VIEWER = [...STAFF, 'dashboard:read', 'customers:read', 'team:read'] as const
const PACKER = [...STAFF, 'orders:ship', 'stock:write'] as const
const EDITOR = [
  ...VIEWER,
  ...PACKER,
  'products:write',
  'orders:write',
  'discounts',
  'team:write',
  'import-export',
] as const
const ADMIN = [
  ...EDITOR,
  'users',
  'settings',
  'mail',
  'activity',
  'backups',
  'connections',
  'keys',
] as const

export type Permission = (typeof ADMIN)[number]

/** The one table that routes, route middleware, menus and buttons all read. */
const PERMISSIONS: Record<Role, readonly Permission[]> = {
  customer: CUSTOMER,
  viewer: VIEWER,
  packer: PACKER,
  editor: EDITOR,
  admin: ADMIN,
}

/**
 * What an API key can be given. The others would let it become a person: a backup holds everyone's
 * sign-ins, and whoever chooses the mail server gets their reset links.
 */
export const KEY_PERMISSIONS = [
  'orders:read',
  'orders:ship',
  'orders:write',
  'products:read',
  'stock:write',
  'products:write',
  'customers:read',
  'dashboard:read',
  'discounts',
  'import-export',
  'team:read',
  'team:write',
  'users',
  'settings',
  'mail',
  'activity',
] as const satisfies Permission[]
export type KeyPermission = (typeof KEY_PERMISSIONS)[number]

/** Whoever may change orders may ship them, and whoever may change products may move their stock. */
const PART_OF: Partial<Record<Permission, Permission>> = {
  'orders:ship': 'orders:write',
  'stock:write': 'products:write',
}

export interface Permitted {
  role: Role
  /** The shop requires two-factor sign-in of them, and they have not set it up yet. */
  needsTwoFactor?: boolean
  /** For a request with an API key. The role is then that of the key's maker. */
  keyPermissions?: readonly Permission[]
}

/** Whether a user may do something. A guest is null. */
export function can(user: Permitted | null, permission: Permission): boolean {
  if (!user) return false
  if (user.needsTwoFactor && permission !== 'account') return false
  if (!PERMISSIONS[user.role].includes(permission)) return false
  if (!user.keyPermissions) return true

  return user.keyPermissions.some(held => held === permission || held === PART_OF[permission])
}

/** Whether any API key can call a route. A key may read users, and never change them. */
export function isOpenToKeys(permission: Permission, isRead: boolean): boolean {
  if (permission === 'users') return isRead
  return KEY_PERMISSIONS.some(offered => offered === permission)
}

/** What goods cost the shop is for those who see its reports. */
export function canSeeCost(user: Permitted): boolean {
  return can(user, 'dashboard:read')
}
