<script setup lang="ts">
const emit = defineEmits<{ removed: [] }>()
const { t } = useI18n()
const { $api } = useNuxtApp()
const confirm = useConfirm()
const user = useUserStore()

async function remove() {
  if (!(await confirm(t('admin.demo.remove'), t('admin.demo.confirm')))) return
  await $api('/api/admin/demo', { method: 'DELETE' })
  await user.loadVisit()
  emit('removed')
}
</script>

<template>
  <div
    class="flex flex-wrap items-center justify-between gap-3 rounded-xl bg-primary/8 px-4 py-3 text-sm"
  >
    <p>{{ $t('admin.demo.notice') }}</p>
    <AppButton :label="$t('admin.demo.remove')" :action="remove" />
  </div>
</template>
