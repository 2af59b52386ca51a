import { LazyAdminConfirm } from '#components'

type Confirm = (title: string, description: string, label?: string) => Promise<boolean>

/** Gives a function that asks before something destructive, and resolves to the answer. */
export function useConfirm(): Confirm {
  const overlay = useOverlay()

  return async (title, description, label = title) => {
    const dialog = overlay.create(LazyAdminConfirm, { destroyOnClose: true })
    const answer = await dialog.open({ title, description, label })
    return answer === true
  }
}
