<script setup lang="ts">
import { useMounted, useTimeoutPoll } from '@vueuse/core'

definePageMeta({ layout: 'admin', permission: 'import-export' })

const POLL_INTERVAL_MS = 700

const isMounted = useMounted()
const { ready, jobs, waiting, drafts, isRunning, canStart, add, remove, start } = useImportFiles()
await ready

const started = computed(() => jobs.value.filter(job => job.state !== 'uploaded'))
const outcomes = computed(() => jobs.value.flatMap(job => job.outcome ?? []))
const bringsProducts = computed(() =>
  waiting.value.some(({ id }) => drafts[id]?.preview?.kind === 'products'),
)

const { data: recent } = await useFetch('/api/admin/imports', { default: () => [] })
const recentLink = computed(() => ({ query: { file: recent.value.map(({ id }) => id) } }))

const { data: pictureCopies } = await useFetch('/api/admin/picture-copies')
const pollPictures = useApi(async () => {
  pictureCopies.value = await $fetch('/api/admin/picture-copies')
})
watch(isRunning, () => pollPictures.run())
useTimeoutPoll(async () => {
  if (pictureCopies.value?.waiting) await pollPictures.run()
}, POLL_INTERVAL_MS)

const { progress, send } = useUpload('/api/admin/imports')
const upload = useApi(async (files: File[]) => {
  for (const file of files) {
    const { id } = await send(file)
    await add(id)
  }
})
</script>

<template>
  <AdminPage :title="$t('admin.import.title')" :intro="$t('admin.import.intro')">
    <template #actions>
      <AppDownload url="/api/admin/export/products" :label="$t('admin.import.export')" />
    </template>
    <AdminFieldDropZone
      v-if="!isRunning"
      accept=".csv,.tsv,.txt,.xlsx"
      multiple
      :progress
      :disabled="!isMounted || upload.pending.value"
      :label="$t('admin.import.choose')"
      :help="$t('admin.import.help')"
      @files="upload.run"
    />

    <NuxtLink
      v-if="recent.length && !jobs.length"
      :to="recentLink"
      class="link inline-block text-sm"
    >
      {{ $t('admin.import.recent') }}
    </NuxtLink>
    <AdminImportProgress v-for="job in started" :key="job.id" :job />
    <AdminImportNextSteps v-if="outcomes.length && !isRunning && !waiting.length" :outcomes />
    <ClientOnly>
      <LazyAdminImportPreview
        v-for="job in waiting"
        :key="job.id"
        :job
        :follows-products="bringsProducts"
        @checked="drafts[job.id] = $event"
        @remove="remove(job.id)"
      />
      <div
        v-if="waiting.length"
        class="sticky bottom-0 -mx-1 flex flex-wrap items-center gap-3 border-t border-default bg-default px-1 py-3"
      >
        <AppButton
          size="lg"
          :disabled="!canStart || upload.pending.value"
          :label="$t('admin.import.start')"
          :action="start"
        />
        <p v-if="!canStart" class="text-sm text-muted">{{ $t('admin.import.notReady') }}</p>
      </div>
    </ClientOnly>

    <AdminImportPictureCopies v-if="pictureCopies" :copies="pictureCopies" />
  </AdminPage>
</template>
