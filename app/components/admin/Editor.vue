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
const emit = defineEmits<{ done: [] }>()

const { t } = useI18n()
const showSavedToast = useSavedToast()

function onDismissed() {
  const mayClose = !editor.form.dirty.value || window.confirm(t('form.leave'))
  if (mayClose) editor.close()
}

function onSaved() {
  editor.close()
  showSavedToast()
  emit('done')
}
</script>

<template>
  <USlideover
    :open="editor.open.value"
    :title
    :description="description ?? title"
    :ui="{ description: description ? '' : 'hidden', content: 'max-w-lg', overlay: 'bg-black/20' }"
    @update:open="onDismissed"
  >
    <template #body>
      <AppForm
        :form="editor.form"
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
