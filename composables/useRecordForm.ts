import type * as z from 'zod'

interface Options<Schema extends z.ZodType, Row> {
  /** The form's values for a row, or for a new one. */
  initial: (row?: Row) => z.input<Schema>
  submit: (data: z.output<Schema>, row?: Row) => Promise<unknown>
}

/** A form that opens beside its list, to create a row or edit one. Pass `editor` to `<AdminEditor>`. */
export function useRecordForm<Schema extends z.ZodType, Row = undefined>(
  schema: Schema,
  options: Options<Schema, Row>,
) {
  const row = shallowRef<Row>()
  const open = ref(false)
  const { values, ...form } = useForm(schema, {
    warnOnLeave: open,
    initial: () => options.initial(row.value),
    submit: data => options.submit(data, row.value),
  })

  function edit(next?: Row) {
    row.value = next
    form.reset()
    open.value = true
  }

  return {
    values,
    row,
    edit,
    editor: { form, open: readonly(open), close: () => (open.value = false) },
  }
}

export type Editor = ReturnType<typeof useRecordForm>['editor']
