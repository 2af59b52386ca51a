<script setup lang="ts">
import { useMounted, useTimeoutPoll } from '@vueuse/core'

definePageMeta({ layout: 'admin', permission: 'import-export' })

const POLL_INTERVAL_MS = 700

const route = useRoute()
const api = useRequestFetch()
const isMounted = useMounted()
const navigateIfStillHere = useNavigateIfStillHere()

// The upload's id is in the URL, so that a reload finds its progress again.
const jobId = computed(() => String(route.query.file ?? ''))

async function fetchJob() {
  if (!jobId.value) return null
  return api(`/api/admin/imports/${encodeURIComponent(jobId.value)}`)
}

const { data: job, error, refresh } = await useAsyncData('import', fetchJob, { watch: [jobId] })
const { data: pictureCopies } = await useFetch('/api/admin/picture-copies')

const isRunning = computed(() => job.value?.state === 'running')
const canBeStarted = computed(
  () => job.value?.state === 'uploaded' || job.value?.state === 'failed',
)

// Not `refresh`, which after one failed request would forget that there is anything to wait for.
const poll = useApi(async () => {
  if (!isRunning.value && !pictureCopies.value?.waiting) return
  if (isRunning.value) job.value = await fetchJob()
  pictureCopies.value = await api('/api/admin/picture-copies')
})
useTimeoutPoll(async () => {
  await poll.run()
}, POLL_INTERVAL_MS)

const { progress, send } = useUpload('/api/admin/imports')
const upload = useApi(async ([file]: File[]) => {
  const { id } = await send(file!)
  await navigateIfStillHere({ query: { file: id } })
})
</script>

<template>
  <AdminPage :title="$t('admin.import.title')" :intro="$t('admin.import.intro')">
    <template #actions>
      <UButton
        to="/api/admin/export/products"
        external
        download
        color="neutral"
        variant="outline"
        icon="i-lucide-download"
        :label="$t('admin.import.export')"
      />
    </template>

    <AdminDropZone
      v-if="!isRunning"
      accept=".csv,.tsv,.txt,.xlsx"
      :progress
      :disabled="!isMounted"
      :label="$t('admin.import.choose')"
      :help="$t('admin.import.help')"
      @files="upload.run"
    />
    <AppError v-if="error" :error @retry="refresh" />
    <AdminImportProgress v-if="job && job.state !== 'uploaded'" :job />

    <ClientOnly>
      <LazyAdminImportPreview
        v-if="job && canBeStarted"
        :key="job.id"
        :job
        @started="job = $event"
      />
    </ClientOnly>

    <AdminImportPictureCopies v-if="pictureCopies" :copies="pictureCopies" />
  </AdminPage>
</template>
