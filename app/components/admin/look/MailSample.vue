<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import type { MailKind } from '#shared/mail'

const { kind, text } = defineProps<{ kind: MailKind; text: string }>()

const DELAY_MS = 250

const body = computed(() => ({ text }))
const {
  data: mail,
  error,
  refresh,
} = useFetch(`/api/admin/mail-notes/${kind}/preview`, {
  method: 'POST',
  body: refDebounced(body, DELAY_MS),
  server: false,
})

const viewChoices = choices(['light', 'dark', 'text'] as const, 'admin.mailNotes.views')
const view = ref(viewChoices[0]!.value)
</script>

<template>
  <section :aria-label="$t('admin.home.preview')" class="space-y-2">
    <AdminSegments v-model="view" :items="viewChoices" />
    <AppState :error @retry="refresh">
      <pre v-if="view === 'text'" class="panel text-sm whitespace-pre-wrap" v-text="mail?.text" />
      <!-- A frame's page takes its colour scheme from the frame. -->
      <iframe
        v-else
        :srcdoc="mail?.html"
        :title="$t('admin.home.preview')"
        :style="{ colorScheme: view }"
        sandbox=""
        class="h-112 w-full rounded-lg border border-default"
      />
    </AppState>
  </section>
</template>
