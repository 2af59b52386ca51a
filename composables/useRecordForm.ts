import type * as z from 'zod'

interface RecordFormOptions<Schema extends z.ZodType, Row> {
  /** The form's values for a row, or for a new one. */
  initial: (row?: Row) => z.input<Schema>
  submit: (data: z.output<Schema>, row?: Row) => Promise<unknown>
}

/** What `<AdminEditor>` takes as its `editor`. */
export interface Editor {
  form: Form
  open: Readonly<Ref<boolean>>
  close: () => void
}

interface RecordForm<Schema extends z.ZodType, Row> {
  values: Ref<z.input<Schema>>
  /** The row being edited; undefined for a new one. */
  row: Ref<Row | undefined>
  /** Opens the form. */
  edit: (row?: Row) => void
  editor: Editor
}

/** A form that opens beside its list, to create a row or edit one. */
export function useRecordForm<Schema extends z.ZodType<unknown, object>, Row = undefined>(
  schema: Schema,
  options: RecordFormOptions<Schema, Row>,
): RecordForm<Schema, Row> {
  const row = shallowRef<Row>()
  const open = ref(false)

  const { values, ...form } = useForm(schema, {
    initial: () => options.initial(row.value),
    submit: data => options.submit(data, row.value),
    warnOnLeave: open,
  })

  function edit(rowToEdit?: Row): void {
    row.value = rowToEdit
    form.reset()
    open.value = true
  }

  function close(): void {
    open.value = false
  }

  return { values, row, edit, editor: { form, open: readonly(open), close } }
}
