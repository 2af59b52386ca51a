import type { VNodeChild } from 'vue'
import type { Permission } from '#shared/permissions'

export interface Column<Row> {
  /** The row's field, the slot's name and the `sort` parameter. */
  key: keyof Row & string
  label: string
  /** `true` sorts by `key`; a string names another sort. */
  sort?: true | string
  numeric?: boolean
  /** Left out on a phone. */
  wide?: boolean
  /** A render function, for cells too small to deserve a slot. */
  render?: (row: Row) => VNodeChild
}

export interface RowAction<Row> {
  label: string
  icon: string
  permission?: Permission
  when?: (row: Row) => boolean
  /** What to ask first. It also marks the action as destructive. */
  confirm?: string
  /** Also offered for the selected rows. */
  bulk?: boolean
  run: (row: Row) => unknown
}

export interface Filter {
  name: string
  label: string
  /** Without choices it is a date. */
  choices?: { value: string; label: string }[]
}

/** The two actions that nearly every list has. */
export function editAndDelete<Row extends { id: number }>(
  permission: Permission,
  edit: (row: Row) => unknown,
  remove: (id: number) => unknown,
  confirm?: string,
): RowAction<Row>[] {
  const { t } = useNuxtApp().$texts
  return [
    { label: t('admin.edit'), icon: 'i-lucide-pencil', permission, run: edit },
    {
      label: t('common.delete'),
      icon: 'i-lucide-trash-2',
      permission,
      bulk: true,
      confirm: confirm ?? t('admin.forGood'),
      run: row => remove(row.id),
    },
  ]
}
