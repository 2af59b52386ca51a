<script setup lang="ts">
const { editor } = defineProps<{
  /** From `useRecordForm`. */
  editor: Editor
  title: string
  /** The submit button's, if it is not "Save". */
  label?: string
  description?: string
  /** An upload must end before the form can be saved. */
  waiting?: boolean
  /** As for `<AppForm>`. */
  buttonOnly?: boolean
}>()

const { t } = useI18n()
const showSavedToast = useSavedToast()

const { form, open } = editor

function onDismissed() {
  const mayClose = !form.dirty.value || window.confirm(t('form.leave'))
  if (mayClose) open.value = false
}

/** While it slides out, the form is still there for a second Enter. */
async function saveIfOpen(): Promise<boolean> {
  if (!open.value) return false
  return form.submit()
}

async function onSaved() {
  open.value = false
  showSavedToast()
  await refreshNuxtData()
}
</script>

<template>
  <USlideover
    :open
    :title
    :description="description ?? title"
    :ui="{ description: description ? '' : 'hidden', content: 'max-w-lg', overlay: 'bg-black/20' }"
    @update:open="onDismissed"
  >
    <template #body>
      <AppForm
        :form
        :action="saveIfOpen"
        :label="label ?? $t('admin.save')"
        :waiting
        :button-only
        @done="onSaved"
      >
        <slot />
      </AppForm>
    </template>
  </USlideover>
</template>
