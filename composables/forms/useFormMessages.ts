import { cloneFnJSON as clone } from '@vueuse/core'
import type { InjectionKey } from 'vue'
import type { ShownError } from '#shared/api-error'
import { mergeEdits } from '#shared/merge'
import { describeIssue } from '#shared/field-errors'

interface FormMessages {
  /** Why the last submit failed, in the visitor's language. */
  error: Readonly<Ref<ShownError | undefined>>
  /** What to say at each field, by its path. */
  fields: ComputedRef<Record<string, string>>
  /** The fields that someone else has changed too. Undefined until their changes are taken in. */
  conflicts: Readonly<Ref<string[] | undefined>>
}

/** `<AppForm>` provides its fields' messages, and each `<FormField>` adds its name to `shown`. */
export const formKey: InjectionKey<{ errors: FormMessages['fields']; shown: Set<string> }> =
  Symbol('form')

/** What the shop adds to `useForm`: its own texts, and a merge when the record has moved on. */
export function useFormMessages(form: Form): FormMessages {
  const { t } = useI18n()
  const errors = useErrorStore()

  const error = shallowRef<ShownError>()
  const conflicts = ref<string[]>()
  /** What was sent when no answer came. It may have been saved. */
  let unansweredValues: object | undefined

  function mergeWithLatest(before: object, mine: object, theirs: object): object {
    const hasChanged = JSON.stringify(before) !== JSON.stringify(theirs)
    if (!hasChanged) return mine

    const isOwnSave = error.value?.code === 'key_reused'
    const base = isOwnSave ? (unansweredValues ?? before) : before
    const merged = mergeEdits({ base, mine, theirs })
    conflicts.value = merged.conflicts
    return merged.values
  }

  async function takeInLatest(): Promise<void> {
    await refreshNuxtData()
    // The record may reach the form as a prop.
    await nextTick()
    form.sync(mergeWithLatest)
    unansweredValues = undefined
  }

  async function onSubmitError(thrown: unknown): Promise<void> {
    if (!thrown) {
      // Editing takes away neither the reason for a merge, nor the news that an answer was lost.
      const stillHolds = conflicts.value || (unansweredValues && form.dirty.value)
      if (!stillHolds) error.value = undefined
      return
    }

    if (!canShowInline(thrown)) errors.report(thrown)
    error.value = errors.describe(thrown)

    const { status, code } = error.value
    if (code === 'unreachable') unansweredValues ??= clone(form.values.value)
    if (status === 409 || code === 'key_reused') await takeInLatest()
  }
  watch(form.submitError, onSubmitError)

  watch(form.submitting, isSubmitting => {
    if (isSubmitting) {
      error.value = undefined
      conflicts.value = undefined
    } else if (!form.submitError.value) {
      unansweredValues = undefined
    }
  })

  const fields = computed(() => {
    const messages: Record<string, string> = {}
    for (const [path, { message, issue }] of Object.entries(form.errors.value)) {
      messages[path] = issue ? describeIssue(issue, t) : message
    }
    for (const path of conflicts.value ?? []) messages[path] ??= t('form.bothChanged')
    return messages
  })

  return { error, fields, conflicts }
}
