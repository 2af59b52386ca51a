import { can, type Permission } from '#shared/permissions'

/** Who is signed in and what they may do. This shapes the screen; the server decides. */
export function useAuth() {
  const { current } = storeToRefs(useUserStore())
  return {
    user: readonly(current),
    can: (permission: Permission) => can(current.value, permission),
  }
}
