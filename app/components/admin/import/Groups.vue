<script setup lang="ts">
import type { IssueGroup } from '#shared/importing'

defineProps<{ groups: IssueGroup[] }>()
</script>

<template>
  <ul v-if="groups.length" class="divide-y divide-default rounded-lg border border-default text-sm">
    <li v-for="({ level, count, text, columns, places }, index) in groups" :key="index">
      <details :open="level === 'error'" class="px-3">
        <summary class="py-2.5">
          <UBadge
            :color="level"
            variant="subtle"
            class="me-2"
            :label="`${count} × ${$t(`admin.import.kinds.${level}`)}`"
          />
          {{ text }}
          <span class="text-muted">{{ columns.join(', ') }}</span>
        </summary>
        <div v-if="places.length" class="pb-3 text-muted wrap-anywhere">
          <p v-for="(place, number) in places" :key="number">{{ place }}</p>
          <p v-if="count > places.length">…</p>
        </div>
      </details>
    </li>
  </ul>
</template>
