import { cloneFnJSON as clone, createRef } from '@vueuse/core'
import type { InjectionKey } from 'vue'
import * as z from 'zod'
import type { ShownFailure } from '#shared/failure'
import { check } from '#shared/problems'

type FieldErrors = Record<string, string>

interface FormOptions<Schema extends z.ZodType> {
  /** Read at the start, on `reset` and `sync`, and after a successful submit. */
  initial: () => z.input<Schema>
  submit: (data: z.output<Schema>) => Promise<unknown>
  /** Ask before leaving the page with unsaved changes. */
  warnOnLeave?: MaybeRefOrGetter<boolean>
  /** With `false`, the values stay after a successful submit. */
  resetOnSuccess?: boolean
}

/** Everything about a form but its values. `<AppForm>` takes it as its `form`. */
export interface Form {
  /** The problems to show, by each field's path. */
  errors: ComputedRef<FieldErrors>
  dirty: ComputedRef<boolean>
  valid: ComputedRef<boolean>
  submitting: ComputedRef<boolean>
  /** Why the server refused the last submit. */
  failure: ComputedRef<ShownFailure | undefined>
  /** Shows the problems of the named fields, or of all, and tells whether there are none. */
  validate: (names?: string[]) => boolean
  /** Sends the values if they are valid, and tells whether that succeeded. */
  submit: () => Promise<boolean>
  /** Goes back to `initial`. */
  reset: () => void
  /** Reads `initial` again after it has changed, and keeps the fields that were edited. */
  sync: () => void
  /** Drops `values.version`, so that the next save overwrites what someone else has saved. */
  forgetVersion: () => void
}

/** `<AppForm>` provides its errors, and each `<FormField>` adds its own name to `shown`. */
export const formKey: InjectionKey<{ errors: Form['errors']; shown: Set<string> }> = Symbol('form')

const WHOLE_FORM = ''

/** Whether a path such as `address.city` is one of these fields, or inside one. */
function isWithin(path: string, names: string[]): boolean {
  return names.some(name => name === WHOLE_FORM || path === name || path.startsWith(`${name}.`))
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

/** The fields of `after` that differ from those of `before`. */
function changedFields(before: object, after: object): object {
  const fields = Object.entries(after)
  const changed = fields.filter(([name, value]) => !isSame(value, Reflect.get(before, name)))
  return Object.fromEntries(changed)
}

/**
 * A form's state, checked by the same schema as its route.
 *
 * @example
 * const { values, ...form } = useForm(recipientInput, {
 *   initial: () => ({ email: '' }),
 *   submit: body => $fetch('/api/auth/request-password-reset', { method: 'POST', body }),
 * })
 */
export function useForm<Schema extends z.ZodType<unknown, object>>(
  schema: Schema,
  options: FormOptions<Schema>,
): Form & { values: Ref<z.input<Schema>> } {
  // Zod would otherwise try `eval`, which the content security policy reports as a violation.
  if (import.meta.client) z.config({ jitless: true })
  // The same as `useI18n()`, which works only at the top of a component's setup.
  const { t } = useNuxtApp().$texts

  // Both are clones, so that editing never reaches the caller's object. `createRef` is `ref`
  // without the unwrapping of its type, which a type parameter does not survive.
  const isDeep = true
  const values: Ref<z.input<Schema>> = createRef(clone(options.initial()), isDeep)
  const savedValues: Ref<z.input<Schema>> = shallowRef(clone(values.value))
  const valuesJson = computed(() => JSON.stringify(values.value))
  const dirty = computed(() => !isSame(values.value, savedValues.value))

  // With `inline`, a refusal is shown in the form and not as a notice.
  const request = useApi(options.submit, { inline: true })
  const checked = computed(() => check(schema, values.value, t))
  const valid = computed(() => !checked.value.fields)

  // A problem shows only once its field has been validated, not while someone first types.
  const validatedNames = ref<string[]>([])
  const serverErrors = ref<FieldErrors>({})

  function problemsWithin(names: string[]): FieldErrors {
    // On the server this runs again for every field, and must not check the whole form each time.
    if (names.length === 0) return {}

    const problems = Object.entries(checked.value.fields ?? {})
    return Object.fromEntries(problems.filter(([path]) => isWithin(path, names)))
  }

  const errors = computed(() => ({
    ...serverErrors.value,
    ...problemsWithin(validatedNames.value),
  }))

  function validate(names = [WHOLE_FORM]): boolean {
    validatedNames.value.push(...names)
    return Object.keys(problemsWithin(names)).length === 0
  }

  function clearServerErrors(): void {
    serverErrors.value = {}
  }

  /** Starts again from `initial`, with some edits on top. */
  function restart(edits: object): void {
    savedValues.value = clone(options.initial())
    values.value = Object.assign(clone(savedValues.value), edits)
    validatedNames.value = []
    clearServerErrors()
    request.clear()
  }

  function reset(): void {
    restart({})
  }

  function sync(): void {
    restart(changedFields(savedValues.value, values.value))
  }

  async function submit(): Promise<boolean> {
    if (request.pending.value) return false

    validate()
    const { data, fields } = checked.value
    if (fields) return false

    const sentValues = clone(values.value)
    const succeeded = await request.run(data)
    serverErrors.value = request.error.value?.fields ?? {}

    if (succeeded && options.resetOnSuccess !== false) {
      const typedMeanwhile = changedFields(sentValues, values.value)
      restart(typedMeanwhile)
    }
    return succeeded
  }

  function forgetVersion(): void {
    Object.assign(values.value, { version: undefined })
  }

  // The server judged the values that were sent. Once they change, its errors are out of date.
  watch(valuesJson, clearServerErrors, { flush: 'sync' })

  if (options.warnOnLeave) {
    const isUnsaved = computed(() => dirty.value && !request.pending.value)
    useLeaveWarning(() => isUnsaved.value && toValue(options.warnOnLeave) === true)
  }

  return {
    values,
    errors,
    dirty,
    valid,
    submitting: request.pending,
    failure: request.error,
    validate,
    submit,
    reset,
    sync,
    forgetVersion,
  }
}
