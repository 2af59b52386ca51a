<script setup lang="ts">
const { form, action } = defineProps<{
  form: Form
  /** The label of the submit button. Without one, the slot brings its own. */
  label?: string
  /** Disables that button, as during an upload. */
  waiting?: boolean
  /** Enter in a field does not submit: for a form that publishes, or moves money or goods. */
  buttonOnly?: boolean
  /** Runs in place of submitting, and tells whether it succeeded. */
  action?: () => boolean | Promise<boolean>
}>()
const emit = defineEmits<{ done: [] }>()

const formElement = useTemplateRef('formElement')

/** The names of the fields on the screen, each of which shows its own error. */
const shown = reactive(new Set<string>())
provide(formKey, { errors: form.errors, shown })

/** What no field on the screen can show. */
const generalErrors = computed(() => {
  const failure = form.failure.value
  if (failure && Object.keys(failure.fields).length === 0) return [failure.message]

  const withoutField = Object.entries(form.errors.value).filter(([name]) => !shown.has(name))
  const messages = withoutField.map(([, message]) => message)
  return [...new Set(messages)]
})

const isStale = computed(() => form.failure.value?.code === 'stale')
const submitIcon = computed(() => (form.submitting.value ? 'i-lucide-loader-circle' : undefined))

async function focusFirstError() {
  await nextTick()
  formElement.value?.querySelector<HTMLElement>('[aria-invalid="true"], [data-general]')?.focus()
}

async function onSubmit() {
  const submit = action ?? form.submit
  const succeeded = await submit()
  if (succeeded) emit('done')
  else await focusFirstError()
}

async function overwrite() {
  form.forgetVersion()
  await onSubmit()
}
</script>

<template>
  <form ref="formElement" method="post" novalidate @submit.prevent="onSubmit">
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
      <UButton
        v-if="isStale"
        color="error"
        variant="outline"
        :label="$t('form.overwrite')"
        @click="overwrite"
      />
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
  </form>
</template>
