import type { Permission } from '#shared/permissions'

/** The two row actions that nearly every list has. */
export function editAndDelete<Row extends { id: number }>(
  permission: Permission,
  edit: (row: Row) => unknown,
  remove: (id: number) => unknown,
  warning?: string,
): RowAction<Row>[] {
  const { t } = useNuxtApp().$texts
  return [
    { label: t('admin.edit'), icon: 'i-lucide-pencil', permission, run: edit },
    {
      label: t('common.delete'),
      icon: 'i-lucide-trash-2',
      permission,
      bulk: true,
      confirm: warning ?? t('admin.forGood'),
      run: row => remove(row.id),
    },
  ]
}
