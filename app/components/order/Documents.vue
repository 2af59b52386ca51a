<script setup lang="ts">
import type { Order } from '#shared/api'

defineProps<{ documents: Order['documents'] }>()

const { t } = useI18n()
const { money, day } = useFormat()

function nameOf({ kind, number }: Order['documents'][number]): string {
  return `${t(`order.documents.${kind}`)} ${number ?? ''}`.trim()
}
</script>

<template>
  <ul class="space-y-2 text-sm">
    <li v-for="document in documents" :key="document.id" class="flex justify-between gap-3">
      <div class="min-w-0">
        <NuxtLink :to="document.url" class="link inline-block py-0.5">
          {{ nameOf(document) }}
        </NuxtLink>
        <p class="text-muted">
          {{ day(document.issuedOn) }} ·
          <a
            :href="document.pdfUrl"
            download
            class="link inline-block py-0.5"
            :aria-label="$t('order.documents.pdfOf', { name: nameOf(document) })"
          >
            PDF
          </a>
        </p>
      </div>
      <p class="py-0.5 tabular-nums">
        {{ money(document.kind === 'invoice' ? document.totals.total : -document.totals.total) }}
      </p>
    </li>
  </ul>
</template>
