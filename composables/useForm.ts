import { cloneFnJSON as clone, createRef, useEventListener } from '@vueuse/core'
import type * as z from 'zod'

// This file needs only Vue, Nuxt, VueUse and Zod, so it can be copied into another app.

interface FieldError {
  message: string
  /** What the schema found, for wording it yourself. An error from the server has none. */
  issue?: z.core.$ZodIssue
}

/** By each field's path, such as `address.city`. */
type FieldErrors = Record<string, FieldError>

/** Gives the values that go on top of `latest`, when `before` has been edited meanwhile. */
type Merge = (before: object, edited: object, latest: object) => object

interface FormOptions<Schema extends z.ZodType> {
  /** Read at the start, on `reset` and `sync`, and after a successful submit. */
  initial: () => z.input<Schema>
  submit: (data: z.output<Schema>) => Promise<unknown>
  /** What to ask before the page is left with unsaved changes. */
  leaveWarning?: MaybeRefOrGetter<string | undefined>
  /** With `false`, the values stay after a successful submit. */
  resetOnSuccess?: boolean
}

export interface Form<Values extends object = object> {
  values: Ref<Values>
  errors: ComputedRef<FieldErrors>
  dirty: ComputedRef<boolean>
  valid: ComputedRef<boolean>
  submitting: Readonly<Ref<boolean>>
  /** What the last submit threw. It is forgotten once the values change. */
  submitError: Ref<unknown>
  /** Shows the errors of the named fields, or of all, and tells whether there are none. */
  validate: (names?: string[]) => boolean
  /** Sends the values if they are valid, and tells whether that succeeded. It never throws. */
  submit: () => Promise<boolean>
  /** Goes back to `initial`. */
  reset: () => void
  /** Reads `initial` again after it has changed, and keeps the fields that were edited. */
  sync: (merge?: Merge) => void
}

const WHOLE_FORM = ''

/** Whether a path such as `address.city` is one of these fields, or inside one. */
function isWithin(path: string, names: string[]): boolean {
  return names.some(name => name === WHOLE_FORM || path === name || path.startsWith(`${name}.`))
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

/** The fields of `after` that differ from those of `before`. */
export function changedFields(before: object, after: object): object {
  const fields = Object.entries(after)
  const changed = fields.filter(([name, value]) => !isSame(value, Reflect.get(before, name)))
  return Object.fromEntries(changed)
}

/** A route names fields with `createError({ data: { fields: { email: 'It is taken.' } } })`. */
function readServerErrors(error: unknown): FieldErrors {
  if (!(error instanceof Error)) return {}

  const { data: body } = createError<{ data?: { fields?: Record<string, string> } }>(error)
  const fields = Object.entries(body?.data?.fields ?? {})
  return Object.fromEntries(fields.map(([path, message]) => [path, { message }]))
}

/** Asks before the page is left, by a link or by closing the tab, while there is a question. */
export function useLeaveWarning(getQuestion: () => string | undefined): void {
  useEventListener('beforeunload', event => {
    if (getQuestion()) event.preventDefault()
  })

  const removeGuard = useRouter().beforeEach((to, from) => {
    const question = getQuestion()
    if (!question || to.path === from.path) return true
    return window.confirm(question)
  })
  onScopeDispose(removeGuard)
}

/**
 * A form's state, checked by the same schema as its route.
 *
 * @example
 * const { values, errors, submit } = useForm(z.object({ email: z.email() }), {
 *   initial: () => ({ email: '' }),
 *   submit: body => $fetch('/api/subscribers', { method: 'POST', body }),
 * })
 */
export function useForm<Schema extends z.ZodType<unknown, object>>(
  schema: Schema,
  options: FormOptions<Schema>,
): Form<z.input<Schema>> {
  // Both are clones, so that editing never reaches the caller's object. `createRef` is `ref`
  // without the unwrapping of its type, which a type parameter does not survive.
  const isDeep = true
  const values: Ref<z.input<Schema>> = createRef(clone(options.initial()), isDeep)
  const savedValues: Ref<z.input<Schema>> = shallowRef(clone(values.value))
  const dirty = computed(() => !isSame(values.value, savedValues.value))

  const parsed = computed(() => schema.safeParse(values.value, { reportInput: true }))
  const valid = computed(() => parsed.value.success)

  const submitting = ref(false)
  const submitError = shallowRef<unknown>()

  // An error shows only once its field has been validated, not while someone first types.
  const validatedNames = ref<string[]>([])

  function schemaErrorsWithin(names: string[]): FieldErrors {
    const found: FieldErrors = {}
    if (names.length === 0) return found

    for (const issue of parsed.value.error?.issues ?? []) {
      const path = issue.path.join('.')
      if (isWithin(path, names)) found[path] ??= { message: issue.message, issue }
    }
    return found
  }

  const errors = computed(() => ({
    ...readServerErrors(submitError.value),
    ...schemaErrorsWithin(validatedNames.value),
  }))

  function validate(names = [WHOLE_FORM]): boolean {
    validatedNames.value.push(...names)
    return Object.keys(schemaErrorsWithin(names)).length === 0
  }

  function clearSubmitError(): void {
    submitError.value = undefined
  }

  /** Starts again from `initial`, with some edits on top. */
  function restart(edits: object): void {
    savedValues.value = clone(options.initial())
    values.value = Object.assign(clone(savedValues.value), edits)
    validatedNames.value = []
  }

  function reset(): void {
    restart({})
    clearSubmitError()
  }

  function sync(merge: Merge = changedFields): void {
    const edits = merge(savedValues.value, clone(values.value), clone(options.initial()))
    restart(edits)
  }

  async function submit(): Promise<boolean> {
    if (submitting.value) return false

    validate()
    if (!parsed.value.success) return false

    const sentValues = clone(values.value)
    submitting.value = true
    clearSubmitError()
    try {
      await options.submit(parsed.value.data)
    } catch (error) {
      submitError.value = error
      return false
    } finally {
      submitting.value = false
    }

    const typedMeanwhile = changedFields(sentValues, values.value)
    if (options.resetOnSuccess !== false) restart(typedMeanwhile)
    return true
  }

  // The server judged the values that were sent. Once they change, its answer is out of date.
  watch(() => JSON.stringify(values.value), clearSubmitError, { flush: 'sync' })

  if (options.leaveWarning) {
    const isUnsaved = computed(() => dirty.value && !submitting.value)
    useLeaveWarning(() => (isUnsaved.value ? toValue(options.leaveWarning) : undefined))
  }

  return {
    values,
    errors,
    dirty,
    valid,
    submitting: readonly(submitting),
    submitError,
    validate,
    submit,
    reset,
    sync,
  }
}
