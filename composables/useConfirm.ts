import { LazyAdminConfirm } from '#components'

/** Asks before something destructive, and resolves to the answer. */
export function useConfirm() {
  const overlay = useOverlay()
  return async (title: string, description: string, label = title) =>
    (await overlay
      .create(LazyAdminConfirm, { destroyOnClose: true })
      .open({ title, description, label })) === true
}
