import type { DeepReadonly } from 'vue'
import type { User } from '#shared/api'
import { can as userCan, type Permission } from '#shared/permissions'

interface Auth {
  user: DeepReadonly<Ref<User | null>>
  can: (permission: Permission) => boolean
}

/** Who is signed in and what they may do. This shapes the screen; the server decides. */
export function useAuth(): Auth {
  const { current } = storeToRefs(useUserStore())

  function can(permission: Permission): boolean {
    return userCan(current.value, permission)
  }

  return { user: readonly(current), can }
}
