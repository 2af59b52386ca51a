import type { LocationQuery } from 'vue-router'
import type { GetResponse } from '#shared/api'
import { DEFAULT_PAGE_SIZE } from '#shared/limits'
import type { InviteInput, UserInput } from '#shared/schemas/users'

export type UserRow = GetResponse<'/api/admin/users'>['items'][number]

/** One page of the shop's users, and what an admin can do with them. */
export const useUsersStore = defineStore(
  'users',
  () => {
    // During SSR plain `$fetch` sends no cookies. This one carries those of the page's request.
    const api = useRequestFetch()
    const listRequest = useLatestRequest()

    const items = ref<UserRow[]>([])
    const total = ref(0)
    const pageSize = ref(DEFAULT_PAGE_SIZE)
    /** Counts writes. `usePagination` watches it, and loads the current page again. */
    const revision = ref(0)

    async function load(query: LocationQuery) {
      const isLatest = listRequest.start()
      const list = await api('/api/admin/users', { query })
      if (!isLatest()) return

      items.value = list.items
      total.value = list.total
      pageSize.value = list.pageSize
    }

    // A refused write counts too, since it often means that someone else has changed the row.
    function countWrite() {
      revision.value += 1
    }

    function invite(body: InviteInput) {
      return api('/api/admin/users', { method: 'POST', body }).finally(countWrite)
    }

    function update(id: string, body: UserInput) {
      return api(`/api/admin/users/${id}`, { method: 'PATCH', body }).finally(countWrite)
    }

    function remove(id: string) {
      return api(`/api/admin/users/${id}`, { method: 'DELETE' }).finally(countWrite)
    }

    function resetLink(id: string) {
      return api(`/api/admin/users/${id}/link`, { method: 'POST' })
    }

    // A setup store writes its own `$reset`. The `personal` option below calls it at sign-out.
    function $reset() {
      listRequest.cancel()
      items.value = []
      total.value = 0
    }

    return { items, total, pageSize, revision, load, invite, update, remove, resetLink, $reset }
  },
  { personal: true },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useUsersStore, import.meta.hot))
