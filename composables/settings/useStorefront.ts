import type { GetResponse } from '#shared/api'
import type { StorefrontInput } from '#shared/schemas/storefront'

interface Storefront {
  stored: Readonly<Ref<GetResponse<'/api/admin/storefront'>>>
  /** Saves some of its fields. The others keep their values. */
  save: (body: StorefrontInput) => Promise<void>
}

/** The home page and the menus, for the pages that edit them. */
export async function useStorefront(): Promise<Storefront> {
  const user = useUserStore()
  const showSavedToast = useSavedToast()
  const { data, error } = await useFetch('/api/admin/storefront')

  async function save(body: StorefrontInput): Promise<void> {
    data.value = await $fetch('/api/admin/storefront', { method: 'PUT', body })
    await user.loadVisit()
    showSavedToast()
  }

  return { stored: required(data, error), save }
}
