/** Gives a function that tells the merchant that their change was saved. */
export function useSavedToast(): () => void {
  const { t } = useI18n()
  const toast = useToast()

  return () => {
    toast.add({ title: t('common.saved'), icon: 'i-lucide-check' })
  }
}
