<script setup lang="ts">
const emit = defineEmits<{ removed: [] }>()

const { t } = useI18n()
const confirm = useConfirm()
const user = useUserStore()

async function removeDemo() {
  const confirmed = await confirm(t('admin.demo.remove'), t('admin.demo.confirm'))
  if (!confirmed) return

  await $fetch('/api/admin/demo', { method: 'DELETE' })
  await user.loadVisit()
  emit('removed')
}
</script>

<template>
  <UAlert
    variant="subtle"
    icon="i-lucide-sparkles"
    orientation="horizontal"
    :title="$t('admin.demo.notice')"
    class="flex-wrap py-3"
    :ui="{ wrapper: 'min-w-48' }"
  >
    <template #actions>
      <AppButton :label="$t('admin.demo.remove')" :action="removeDemo" />
    </template>
  </UAlert>
</template>
