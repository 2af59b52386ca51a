<script setup lang="ts">
import { useMounted } from '@vueuse/core'

const { form, action } = defineProps<{
  form: Form
  /** The label of the submit button. Without one, the slot brings its own. */
  label?: string
  /** Runs in place of submitting, and tells whether it succeeded. */
  action?: () => boolean | Promise<boolean>
}>()
const emit = defineEmits<{ done: [] }>()

const element = useTemplateRef('element')
// Until hydration, what is typed would be overwritten and a submit would reload the page.
const mounted = useMounted()
const shown = reactive(new Set<string>())
provide(formKey, { errors: form.errors, shown })

/** What no field on the screen can show. */
const general = computed(() => {
  const errors = Object.entries(form.errors.value)
  const failure = form.failure.value
  return failure && !Object.keys(failure.fields).length
    ? [failure.message]
    : [...new Set(errors.filter(([name]) => !shown.has(name)).map(([, text]) => text))]
})

async function submit() {
  if (await (action ?? form.submit)()) return emit('done')
  await nextTick()
  element.value?.querySelector<HTMLElement>('[aria-invalid="true"], [data-general]')?.focus()
}

async function overwrite() {
  form.forgetVersion()
  await submit()
}
</script>

<template>
  <form ref="element" method="post" novalidate @submit.prevent="submit">
    <fieldset :disabled="!mounted" class="min-w-0 space-y-4">
      <p
        v-for="text in general"
        :key="text"
        role="alert"
        tabindex="-1"
        data-general
        class="rounded-lg bg-error/10 px-3 py-2 text-sm text-error"
      >
        {{ text }}
      </p>
      <UButton
        v-if="form.failure.value?.code === 'stale'"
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
          :icon="form.submitting.value ? 'i-lucide-loader-circle' : undefined"
          :ui="{ leadingIcon: 'animate-spin' }"
        />
        <slot name="actions" />
      </div>
    </fieldset>
  </form>
</template>
