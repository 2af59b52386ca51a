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
  /** The parameter in the URL. */
  name: string
  /** What the filter reads while it is not set. */
  label: string
  /** Without choices it is a date. */
  choices?: Choice[]
  /** Shown as tabs above the list. */
  tabs?: boolean
  /** How many rows each tab has, by its value. That of "not set" is ''. */
  counts?: Record<string, number | undefined>
  /** Its tabs are queues of work: they come before "not set", and a new search leaves them. */
  queues?: boolean
}
