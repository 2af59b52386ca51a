/** A table's selection, and its actions as this person may use them on one row or on the selected ones. */
export function useRowActions<Row extends { id: string | number }>(
  rows: () => Row[],
  actions: () => RowAction<Row>[],
) {
  const { t } = useI18n()
  const { can } = useAuth()
  const confirm = useConfirm()
  const toast = useToast()
  const errors = useErrorStore()
  const selected = ref<(string | number)[]>([])

  const permitted = computed(() =>
    actions().filter(({ permission }) => !permission || can(permission)),
  )
  const allSelected = computed({
    get: () => selected.value.length === rows().length,
    set: all => (selected.value = all ? rows().map(row => row.id) : []),
  })

  // Nothing stays selected out of sight, where an action would reach it unnoticed.
  watch(
    rows,
    shown => (selected.value = selected.value.filter(id => shown.some(row => row.id === id))),
  )

  async function perform(action: RowAction<Row>, targets: Row[], subject: string) {
    if (
      action.confirm &&
      !(await confirm(`${action.label}: ${subject}`, action.confirm, action.label))
    )
      return
    let done = 0
    // One refusal does not stop the rest. Its row stays selected.
    for (const row of targets) {
      try {
        await action.run(row)
        selected.value = selected.value.filter(id => id !== row.id)
        done++
      } catch (error) {
        errors.report(error)
      }
    }
    if (done && (action.bulk || action.confirm))
      toast.add({
        title: t('admin.table.done', { done, count: targets.length }),
        description: action.label,
        icon: 'i-lucide-check',
      })
  }

  function offer(from: RowAction<Row>[], candidates: Row[], subject: (count: number) => string) {
    return from.flatMap(action => {
      const targets = candidates.filter(row => action.when?.(row) ?? true)
      const color = action.confirm ? ('error' as const) : ('neutral' as const)
      return targets.length
        ? {
            label: action.label,
            icon: action.icon,
            color,
            onSelect: () => perform(action, targets, subject(targets.length)),
          }
        : []
    })
  }

  return {
    selected,
    allSelected,
    selectable: computed(() => permitted.value.some(action => action.bulk)),
    menuFor: (row: Row, name: string) => offer(permitted.value, [row], () => name),
    bulkActions: computed(() =>
      offer(
        permitted.value.filter(action => action.bulk),
        rows().filter(row => selected.value.includes(row.id)),
        count => t('admin.table.selected', { count }),
      ),
    ),
  }
}
