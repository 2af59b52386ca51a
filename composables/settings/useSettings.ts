import type { GetResponse } from '#shared/api'
import type { SettingsInput } from '#shared/schemas/settings'

interface Settings {
  settings: Readonly<Ref<GetResponse<'/api/admin/settings'>>>
  save: (body: SettingsInput) => Promise<void>
  refresh: () => Promise<void>
}

/** The shop's settings, for the pages that edit them. */
export async function useSettings(): Promise<Settings> {
  const user = useUserStore()
  const showSavedToast = useSavedToast()
  const { data, error, refresh } = await useFetch('/api/admin/settings')

  async function save(body: SettingsInput): Promise<void> {
    data.value = await $fetch('/api/admin/settings', { method: 'PUT', body })
    await user.loadVisit()
    showSavedToast()
  }

  return { settings: required(data, error), save, refresh }
}
