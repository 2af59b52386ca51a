type RowId = string | number

/** An action as a menu or a button shows it. */
export interface ActionItem {
  label: string
  icon: string
  color: 'error' | 'neutral'
  onSelect: () => Promise<void>
}

interface RowActions<Row> {
  selected: Ref<RowId[]>
  selectedRows: ComputedRef<Row[]>
  /** Whether every row on this page is selected. */
  allSelected: WritableComputedRef<boolean>
  /** Selects these rows and no others. They need not be on this page. */
  select: (rows: Row[]) => void
  /** Whether there is anything to do with a selection. */
  selectable: ComputedRef<boolean>
  menuFor: (row: Row, name: string) => ActionItem[]
  bulkActions: ComputedRef<ActionItem[]>
}

/**
 * A table's selection, and the actions that this person may use on a row or on the selection.
 * With `acrossPages`, rows stay selected when the page changes.
 */
export function useRowActions<Row extends { id: RowId }>(
  rows: () => Row[],
  actions: () => RowAction<Row>[],
  { acrossPages = false } = {},
): RowActions<Row> {
  const { t } = useI18n()
  const { can } = useAuth()
  const confirm = useConfirm()
  const toast = useToast()
  const errors = useErrorStore()

  const selected = ref<RowId[]>([])
  const rowsElsewhere = shallowRef<Row[]>([])

  const selectedRows = computed(() => {
    const known = new Map([...rowsElsewhere.value, ...rows()].map(row => [row.id, row]))
    return selected.value.flatMap(id => known.get(id) ?? [])
  })

  function select(chosen: Row[]): void {
    rowsElsewhere.value = chosen
    selected.value = [...new Set(chosen.map(row => row.id))]
  }

  const allSelected = computed({
    get: () => rows().every(row => selected.value.includes(row.id)),
    set(isChecked) {
      select(isChecked ? [...selectedRows.value, ...rows()] : [])
    },
  })

  watch(rows, (_, rowsBefore) => {
    // Otherwise nothing stays selected out of sight, where an action would reach it unnoticed.
    rowsElsewhere.value = acrossPages ? [...rowsElsewhere.value, ...rowsBefore] : []
    select(selectedRows.value)
  })

  const permittedActions = computed(() =>
    actions().filter(action => !action.permission || can(action.permission)),
  )
  const permittedInBulk = computed(() => permittedActions.value.filter(action => action.bulk))

  /** One refusal does not stop the rest, and its row stays selected. Returns how many succeeded. */
  async function runOnEach(action: RowAction<Row>, targets: Row[]): Promise<number> {
    let done = 0
    for (const row of targets) {
      try {
        await action.run(row)
        selected.value = selected.value.filter(id => id !== row.id)
        done += 1
      } catch (error) {
        errors.report(error)
      }
    }
    return done
  }

  async function perform(action: RowAction<Row>, targets: Row[], subject: string): Promise<void> {
    if (action.confirm) {
      const confirmed = await confirm(`${action.label}: ${subject}`, action.confirm, action.label)
      if (!confirmed) return
    }

    const done = await runOnEach(action, targets)
    const changesRows = action.bulk || action.confirm
    if (!changesRows) return

    const title = t('admin.table.done', { done, count: targets.length })
    if (done > 0) toast.add({ title, description: action.label, icon: 'i-lucide-check' })
    await refreshNuxtData()
  }

  const performing = useApi(perform)

  function appliesTo(action: RowAction<Row>, row: Row): boolean {
    return action.when?.(row) ?? true
  }

  function toItem(action: RowAction<Row>, targets: Row[], subject: string): ActionItem {
    return {
      label: action.label,
      icon: action.icon,
      color: action.confirm ? 'error' : 'neutral',
      async onSelect() {
        if (!performing.pending.value) await performing.run(action, targets, subject)
      },
    }
  }

  function menuFor(row: Row, name: string): ActionItem[] {
    const applicable = permittedActions.value.filter(action => appliesTo(action, row))
    return applicable.map(action => toItem(action, [row], name))
  }

  const bulkActions = computed(() => {
    const items: ActionItem[] = []
    for (const action of permittedInBulk.value) {
      const targets = selectedRows.value.filter(row => appliesTo(action, row))
      const subject = t('admin.table.selected', { count: targets.length })
      if (targets.length > 0) items.push(toItem(action, targets, subject))
    }
    return items
  })

  const selectable = computed(() => permittedInBulk.value.length > 0)

  return { selected, selectedRows, allSelected, select, selectable, menuFor, bulkActions }
}
