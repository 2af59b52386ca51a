import type { DeepReadonly } from 'vue'
import type { User } from '#shared/api'
import { can as userCan, type Permission } from '#shared/permissions'

interface Auth {
  user: DeepReadonly<Ref<User | null>>
  can: (permission: Permission) => boolean
  isStaff: ComputedRef<boolean>
  /** Where to go after signing in. */
  startPage: ComputedRef<string>
}

/** Who is signed in and what they may do. This shapes the screen; the server decides. */
export function useAuth(): Auth {
  const { current } = storeToRefs(useUserStore())

  function can(permission: Permission): boolean {
    return userCan(current.value, permission)
  }

  const isStaff = computed(() => current.value !== null && current.value.role !== 'customer')

  const startPage = computed(() => {
    if (!current.value) return '/login'
    if (current.value.needsTwoFactor) return '/account/security'
    if (can('dashboard:read')) return '/admin'
    return can('orders:read') ? '/admin/orders?view=to-ship' : '/account'
  })

  return { user: readonly(current), can, isStaff, startPage }
}
