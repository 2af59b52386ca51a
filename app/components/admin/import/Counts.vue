<script setup lang="ts">
import type { ActionCounts } from '#shared/importing'

const { counts } = defineProps<{ counts: ActionCounts }>()

const byAction = computed(() => ({
  create: counts.created,
  update: counts.updated,
  unchanged: counts.unchanged,
  skip: counts.skipped,
}))
</script>

<template>
  <dl class="grid grid-cols-2 gap-3 text-sm sm:grid-cols-4">
    <div v-for="(count, action) in byAction" :key="action" class="rounded-lg bg-muted p-3">
      <dt class="text-muted">{{ $t(`admin.import.kinds.${action}`) }}</dt>
      <dd class="text-xl font-semibold text-highlighted tabular-nums" :data-testid="action">
        {{ count }}
      </dd>
    </div>
  </dl>
</template>
