<script setup lang="ts">
const { id } = defineProps<{ id: number }>()
const emit = defineEmits<{ close: [] }>()

const { data: mail, pending, error, refresh } = useFetch(`/api/admin/mail/${id}`, { lazy: true })
</script>

<template>
  <USlideover
    default-open
    :title="mail?.subject ?? $t('admin.mail.title')"
    :description="mail?.to ?? $t('common.loading')"
    :ui="{ content: 'max-w-2xl', body: 'grid', title: 'pe-8' }"
    @after:leave="emit('close')"
  >
    <template #body>
      <AppState :pending :error :empty="!mail" class="flex flex-col gap-3" @retry="refresh">
        <p class="text-sm text-muted">
          {{ $t('admin.mail.previewHelp') }}
          {{ mail?.lacksLink ? $t('admin.mail.lacksLink') : '' }}
        </p>
        <p v-if="mail?.attachment" class="flex items-center gap-2 text-sm">
          <Icon name="i-lucide-paperclip" />
          {{ mail.attachment }}
        </p>
        <!-- In a sandbox, the mail can run no script, and its links open in a new tab. -->
        <iframe
          :srcdoc="mail?.html"
          :title="mail?.subject"
          sandbox="allow-popups allow-popups-to-escape-sandbox"
          class="w-full flex-1 rounded-lg border border-default"
        />
      </AppState>
    </template>
  </USlideover>
</template>
