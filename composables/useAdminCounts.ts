import { watchDebounced } from '@vueuse/core'
import type { GetResponse } from '#shared/api'

export type AdminCounts = GetResponse<'/api/admin/counts'>

export const ADMIN_COUNTS_KEY = 'admin-counts'

// A bulk action is many writes in quick succession, and needs only one reload.
const DEBOUNCE_MS = 200

/** The numbers beside the sidebar's links. They follow each page change and each write. */
export function useAdminCounts(): Ref<AdminCounts | undefined> {
  const { currentRoute } = useRouter()
  const orders = useOrdersStore()
  const teamTodos = useTeamTodosStore()

  // If they cannot be read, they are left out. The page itself says what is wrong.
  const { data, refresh } = useFetch('/api/admin/counts', { key: ADMIN_COUNTS_KEY })

  // The layout stays mounted for a moment after the back office has been left.
  async function refreshInBackOffice(): Promise<void> {
    if (currentRoute.value.meta.layout === 'admin') await refresh()
  }

  const causes = [
    () => currentRoute.value.path,
    () => currentRoute.value.query.view,
    () => orders.revision,
    () => teamTodos.revision,
  ]
  watchDebounced(causes, refreshInBackOffice, { debounce: DEBOUNCE_MS })

  return data
}
