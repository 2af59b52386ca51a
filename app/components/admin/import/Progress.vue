<script setup lang="ts">
import type { GetResponse } from '#shared/api'

const { job } = defineProps<{ job: GetResponse<'/api/admin/imports/:id'> }>()

// Until the file has been checked, the number of products is not known.
const isChecking = computed(() => job.total === 0)
</script>

<template>
  <AdminPanel :title="job.name" role="status" class="text-sm">
    <template v-if="job.state === 'running'">
      <p v-if="isChecking">{{ $t('admin.import.checking') }}</p>
      <p v-else>{{ $t('admin.import.progress', { done: job.done, total: job.total }) }}</p>
      <UProgress
        :model-value="isChecking ? null : job.done"
        :max="job.total || 1"
        :get-value-label="() => job.name"
      />
    </template>
    <p v-else-if="job.state === 'failed'" class="text-error">{{ job.error }}</p>
    <p v-else>
      {{ $t('admin.import.done') }}
      <NuxtLink to="/admin/products" class="link">{{ $t('admin.import.see') }}</NuxtLink>
    </p>
  </AdminPanel>
</template>
