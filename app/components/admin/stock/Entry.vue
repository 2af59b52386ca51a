<script setup lang="ts">
import type { PostResponse, StockLevel } from '#shared/api'

// The three ways into a count: a code that is scanned or typed, a name, and a file.
const emit = defineEmits<{ add: [level: StockLevel, at: string, units: number] }>()

const { t } = useI18n()

const code = ref('')
/** They stay, since whoever scans does not look at the screen each time. */
const unread = ref<string[]>([])

function clearUnread() {
  unread.value = []
}

function noteUnread(text: string, reason: string) {
  const message = `${text}: ${t(`admin.stockroom.problems.${reason}`)}`
  if (!unread.value.includes(message)) unread.value.push(message)
}

const lookUp = useApi(async (scanned: string) => {
  const { at, items } = await $fetch('/api/admin/stock-codes', { query: { code: scanned } })
  if (items.length === 1) emit('add', items[0]!, at, 1)
  else noteUnread(scanned, items.length === 0 ? 'unknown' : 'ambiguous')
})

/** A scanner types the code and then Enter, and does not wait for an answer. */
async function onScan() {
  const scanned = code.value.trim()
  code.value = ''
  if (scanned === '') return

  const wasAnswered = await lookUp.run(scanned)
  if (!wasAnswered) noteUnread(scanned, 'unanswered')
}

async function search(q: string) {
  const { at, items } = await $fetch('/api/admin/stock', { query: { q } })
  return items.map(level => ({ level, at }))
}

function onPicked(picked: { level: StockLevel; at: string } | null) {
  if (picked) emit('add', picked.level, picked.at, 1)
}

function addFile({ at, items, unread: rows }: PostResponse<'/api/admin/stock-files'>) {
  for (const item of items.toReversed()) emit('add', item, at, item.units)
  for (const { row, text, reason } of rows)
    noteUnread(t('admin.stockroom.row', { row, text }), reason)
}

const upload = useUpload('/api/admin/stock-files')
const readFile = useApi(async ([file]: File[]) => addFile(await upload.send(file!)))
</script>

<template>
  <div class="grid grid-cols-1 gap-4 md:grid-cols-2">
    <div class="space-y-4">
      <UFormField :label="$t('admin.stockroom.scan')" :help="$t('admin.stockroom.scanHelp')">
        <UInput
          v-model="code"
          icon="i-lucide-scan-barcode"
          autofocus
          autocomplete="off"
          maxlength="255"
          class="w-full"
          @keydown.enter.prevent="onScan"
        />
      </UFormField>
      <UFormField :label="$t('admin.stockroom.byName')">
        <AdminFieldPicker
          :model-value="null"
          :search
          :describe="({ level }) => level.name"
          :label="$t('admin.stockroom.byName')"
          @update:model-value="onPicked"
        />
      </UFormField>
    </div>
    <AdminFieldDropZone
      :label="$t('admin.stockroom.file')"
      :help="$t('admin.stockroom.fileHelp')"
      accept=".csv,.tsv,.txt,.xlsx"
      :progress="upload.progress.value"
      @files="readFile.run"
    />
  </div>
  <div v-if="unread.length" role="alert" class="rounded-lg bg-warning/10 p-3 text-sm">
    <p class="flex items-center justify-between font-medium">
      {{ $t('admin.stockroom.unread') }}
      <UButton
        color="neutral"
        variant="ghost"
        size="sm"
        icon="i-lucide-x"
        :aria-label="$t('common.dismiss')"
        @click="clearUnread"
      />
    </p>
    <pre class="mt-2 max-h-48 overflow-auto font-sans whitespace-pre-wrap" tabindex="0">{{
      unread.join('\n')
    }}</pre>
  </div>
</template>
