<script setup lang="ts">
const { form, action, pathOf } = defineProps<{
  form: Form
  /** The label of the submit button. Without one, the slot brings its own. */
  label?: string
  /** Disables that button, as during an upload. */
  waiting?: boolean
  /** Enter in a field does not submit: for a form that publishes, or moves money or goods. */
  buttonOnly?: boolean
  /** Runs in place of submitting, and tells whether it succeeded. */
  action?: () => boolean | Promise<boolean>
  /** The page of a record that the form creates, in case a try without an answer made one. */
  pathOf?: (id: number) => string
}>()
const emit = defineEmits<{ done: [] }>()

const { t } = useI18n()
const uiForm = useTemplateRef('uiForm')
const formId = useId()
const { error, fields, conflicts } = useFormMessages(form)

/** The names of the fields on the screen, each of which shows its own error. */
const shown = reactive(new Set<string>())
provide(formKey, { errors: fields, shown })

/** `useForm` validates, and `<UForm>` hands each error to its field. */
function showFieldErrors() {
  const errors = Object.entries(fields.value).map(([name, message]) => ({ name, message }))
  uiForm.value?.setErrors(errors)
}
watch(fields, showFieldErrors)

/** What no field on the screen can show. */
const generalErrors = computed(() => {
  const messages = new Set<string>()
  const namesNoField = error.value && Object.keys(error.value.fields).length === 0
  if (namesNoField) messages.add(error.value!.message)
  if (conflicts.value) messages.add(t('form.merged'))

  for (const [name, message] of Object.entries(fields.value)) {
    if (shown.has(name)) continue
    const isConflict = conflicts.value?.includes(name)
    messages.add(isConflict ? t('form.bothChangedNamed', { name }) : message)
  }
  return [...messages]
})

const savedPath = computed(() => error.value?.savedId && pathOf?.(error.value.savedId))
const submitIcon = computed(() => (form.submitting.value ? 'i-lucide-loader-circle' : undefined))

async function focusFirstError() {
  await nextTick()
  const element = document.getElementById(formId)

  const foldedErrors = element?.querySelectorAll('details:has([role="alert"])')
  foldedErrors?.forEach(details => details.setAttribute('open', ''))
  element?.querySelector<HTMLElement>('[aria-invalid="true"], [data-general]')?.focus()
}

async function onSubmit() {
  // `<UForm>` has just cleared them.
  showFieldErrors()

  const submit = action ?? form.submit
  const succeeded = await submit()
  if (succeeded) emit('done')
  else await focusFirstError()
}
</script>

<template>
  <UForm
    :id="formId"
    ref="uiForm"
    :state="form.values.value"
    :validate-on="[]"
    :attach="false"
    :loading-auto="false"
    method="post"
    novalidate
    @submit="onSubmit"
  >
    <!-- Enter presses a form's first submit button, and does nothing if that is disabled. -->
    <input v-if="buttonOnly" type="submit" disabled hidden />
    <AppFieldset class="space-y-4">
      <p
        v-for="message in generalErrors"
        :key="message"
        role="alert"
        tabindex="-1"
        data-general
        class="rounded-lg bg-error/10 px-3 py-2 text-sm text-error"
      >
        {{ message }}
      </p>
      <UButton v-if="savedPath" :to="savedPath" variant="outline" :label="$t('form.openSaved')" />
      <slot />
      <div v-if="label" class="flex flex-wrap items-center gap-3">
        <UButton
          type="submit"
          size="lg"
          :label
          :disabled="waiting"
          :icon="submitIcon"
          :ui="{ leadingIcon: 'animate-spin' }"
        />
        <slot name="actions" />
      </div>
    </AppFieldset>
  </UForm>
</template>
