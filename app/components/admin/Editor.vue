<script setup lang="ts">
const { editor } = defineProps<{
  editor: Editor
  title: string
  label?: string
  description?: string
}>()
const emit = defineEmits<{ done: [] }>()
const { t } = useI18n()
const toast = useToast()

function dismiss() {
  if (!editor.form.dirty.value || window.confirm(t('form.leave'))) editor.close()
}

function done() {
  editor.close()
  toast.add({ title: t('common.saved'), icon: 'i-lucide-check' })
  emit('done')
}
</script>

<template>
  <USlideover
    :open="editor.open.value"
    :title
    :description="description ?? title"
    :ui="{ description: description ? '' : 'hidden', content: 'max-w-lg', overlay: 'bg-black/20' }"
    @update:open="dismiss"
  >
    <template #body>
      <AppForm :form="editor.form" :label="label ?? $t('admin.save')" @done="done">
        <slot />
      </AppForm>
    </template>
  </USlideover>
</template>
