import { useEventListener } from '@vueuse/core'

/** Asks before the page is left, by a link or by closing the tab, while something is unsaved. */
export function useLeaveWarning(isUnsaved: () => boolean): void {
  const { t } = useNuxtApp().$texts
  const router = useRouter()

  useEventListener('beforeunload', event => {
    if (isUnsaved()) event.preventDefault()
  })

  const removeGuard = router.beforeEach((to, from) => {
    if (to.path === from.path || !isUnsaved()) return true
    return window.confirm(t('form.leave'))
  })
  onScopeDispose(removeGuard)
}
