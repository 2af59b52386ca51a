<script setup lang="ts">
import { useIntervalFn, useMounted } from '@vueuse/core'

definePageMeta({ layout: 'admin', permission: 'import-export' })

const route = useRoute()
const mounted = useMounted()
const { $api } = useNuxtApp()

// The upload's id is in the URL, so that a reload finds its progress again.
const id = computed(() => String(route.query.file ?? ''))
const fetchJob = async () =>
  id.value ? $api(`/api/admin/imports/${encodeURIComponent(id.value)}`) : null
const [{ data: job }, { data: copying }] = await Promise.all([
  useAsyncData('import', fetchJob, { watch: [id] }),
  useFetch('/api/admin/picture-copies'),
])

// Not `refresh`, which after one failed request would forget that there is anything to wait for.
const poll = useApi(async () => {
  if (job.value?.state === 'running') job.value = await fetchJob()
  else if (!copying.value?.waiting) return
  copying.value = await $api('/api/admin/picture-copies')
})
useIntervalFn(() => poll.pending.value || poll.run(), 700)

const { progress, send } = useUpload('/api/admin/imports')
const upload = useApi(async ([file]: File[]) =>
  navigateTo({ query: { file: (await send(file!)).id } }),
)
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

    <fieldset v-if="job?.state !== 'running'" :disabled="!mounted" class="min-w-0">
      <AdminDropZone
        accept=".csv,.tsv,.txt,.xlsx"
        :progress
        :label="$t('admin.import.choose')"
        :help="$t('admin.import.help')"
        @files="upload.run"
      />
    </fieldset>

    <AdminPanel
      v-if="job && job.state !== 'uploaded'"
      :title="job.name"
      role="status"
      class="text-sm"
    >
      <template v-if="job.state === 'running'">
        <p>
          {{
            job.total
              ? $t('admin.import.progress', { done: job.done, total: job.total })
              : $t('admin.import.checking')
          }}
        </p>
        <progress
          :value="job.total ? job.done : undefined"
          :max="job.total || 1"
          :aria-label="job.name"
          class="w-full accent-primary"
        />
      </template>
      <p v-else-if="job.state === 'failed'" class="text-error">{{ job.error }}</p>
      <p v-else>
        {{ $t('admin.import.done') }}
        <NuxtLink to="/admin/products" class="link">{{ $t('admin.import.see') }}</NuxtLink>
      </p>
    </AdminPanel>

    <ClientOnly>
      <LazyAdminImportPreview
        v-if="job?.state === 'uploaded' || job?.state === 'failed'"
        :key="job.id"
        :file="job"
        @started="job = $event"
      />
    </ClientOnly>

    <AdminPanel
      v-if="copying?.waiting || copying?.failed"
      :title="$t('admin.pictures.title')"
      class="text-sm"
    >
      <p role="status">
        {{ $t('admin.import.copying', { waiting: copying.waiting, failed: copying.failed }) }}
      </p>
      <p v-for="{ productId, name, source, error } in copying.failures" :key="source + productId">
        <NuxtLink :to="`/admin/products/${productId}`" class="link">{{ name }}</NuxtLink>
        {{ error }}
        <span class="block truncate text-xs text-muted">{{ source }}</span>
      </p>
    </AdminPanel>
  </AdminPage>
</template>
