import type * as z from 'zod'

interface RecordFormOptions<Schema extends z.ZodType, Row> {
  /** The form's values for a row, or for a new one. */
  initial: (row?: Row) => z.input<Schema>
  submit: (data: z.output<Schema>, row?: Row) => Promise<unknown>
  /** The list's rows. If someone else saves the row first, its newer state is found here. */
  rows?: () => Row[] | undefined
}

/** What `<AdminEditor>` takes as its `editor`. */
export interface Editor {
  form: Form
  open: Ref<boolean>
}

interface RecordForm<Schema extends z.ZodType, Row> {
  values: Ref<z.input<Schema>>
  /** The row being edited; undefined for a new one. */
  row: ComputedRef<Row | undefined>
  /** Opens the form. */
  edit: (row?: Row) => void
  editor: Editor
}

/** A form that opens beside its list, to create a row or edit one. */
export function useRecordForm<
  Schema extends z.ZodType<unknown, object>,
  Row extends { id?: number | string } = never,
>(schema: Schema, options: RecordFormOptions<Schema, Row>): RecordForm<Schema, Row> {
  const { t } = useI18n()
  const open = ref(false)
  const openedRow = shallowRef<Row>()

  const row = computed(() => {
    const listed = options.rows?.()?.find(({ id }) => id === openedRow.value?.id)
    return listed ?? openedRow.value
  })

  const form = useForm(schema, {
    initial: () => options.initial(row.value),
    submit: data => options.submit(data, row.value),
    leaveWarning: () => (open.value ? t('form.leave') : undefined),
  })

  function edit(rowToEdit?: Row): void {
    openedRow.value = rowToEdit
    form.reset()
    open.value = true
  }

  return { values: form.values, row, edit, editor: { form, open } }
}
