import { cloneFnJSON as clone, createRef, useEventListener } from '@vueuse/core'
import type { InjectionKey, MaybeRefOrGetter } from 'vue'
import * as z from 'zod'
import { check } from '#shared/problems'

interface Options<Schema extends z.ZodType> {
  /** Read at the start, on `reset`, and after a successful submit. */
  initial: () => z.input<Schema>
  submit: (data: z.output<Schema>) => Promise<unknown>
  /** Ask before leaving the page with unsaved changes. */
  warnOnLeave?: MaybeRefOrGetter<boolean>
}

const within = (path: string, names: string[]) =>
  names.some(name => name === '' || path === name || path.startsWith(`${name}.`))

function useLeaveWarning(unsaved: () => boolean, question: () => string) {
  useEventListener('beforeunload', event => unsaved() && event.preventDefault())
  onScopeDispose(
    useRouter().beforeEach(
      (to, from) => to.path === from.path || !unsaved() || window.confirm(question()),
    ),
  )
}

/** A form's state, checked by the same schema as its route. Pass the rest beside `values` to `<AppForm>`. */
export function useForm<Schema extends z.ZodType>(schema: Schema, options: Options<Schema>) {
  // Zod would otherwise try `eval`, which the content security policy reports as a violation.
  if (import.meta.client) z.config({ jitless: true })
  const { t } = useNuxtApp().$texts
  const values = createRef(clone(options.initial()), true)
  const snapshot = computed(() => JSON.stringify(values.value))
  const saved = ref(snapshot.value)
  const checked = computed(() => check(schema, values.value, t))
  const revealed = ref<string[]>([])
  const serverErrors = ref<Record<string, string>>({})
  const request = useApi(options.submit, { inline: true })

  const dirty = computed(() => snapshot.value !== saved.value)
  const errors = computed(() => ({
    ...serverErrors.value,
    ...Object.fromEntries(
      Object.entries(checked.value.fields ?? {}).filter(([path]) => within(path, revealed.value)),
    ),
  }))

  // The server judged the values that were sent. Once they change, its verdict is out of date.
  watch(snapshot, () => (serverErrors.value = {}), { flush: 'sync' })
  if (options.warnOnLeave)
    useLeaveWarning(
      () => Boolean(toValue(options.warnOnLeave)) && dirty.value && !request.pending.value,
      () => t('form.leave'),
    )

  /** Shows the problems of the named fields, or of all, and tells whether there are none. */
  function validate(names = ['']) {
    revealed.value = [...revealed.value, ...names]
    return !Object.keys(checked.value.fields ?? {}).some(path => within(path, names))
  }

  function reset() {
    values.value = clone(options.initial())
    saved.value = snapshot.value
    revealed.value = []
    request.clear()
    serverErrors.value = {}
  }

  async function submit() {
    const { data, fields } = checked.value
    if (request.pending.value || !validate() || fields) return false
    const sent = snapshot.value
    const done = await request.run(data)
    serverErrors.value = request.error.value?.fields ?? {}
    // Whatever was typed while the request was under way stays.
    if (done && snapshot.value === sent) reset()
    return done
  }

  /** After a save was refused as stale: a save without a version replaces whatever is there. */
  function forgetVersion() {
    if (typeof values.value === 'object' && values.value)
      Object.assign(values.value, { version: undefined })
  }

  return {
    values,
    forgetVersion,
    errors,
    dirty,
    valid: computed(() => !checked.value.fields),
    submitting: request.pending,
    failure: request.error,
    validate,
    reset,
    submit,
  }
}

export type Form = Omit<ReturnType<typeof useForm>, 'values'>

/** How a field finds its error, and tells the form that it shows it. */
export const formKey: InjectionKey<{ errors: Form['errors']; shown: Set<string> }> = Symbol('form')
