<script setup lang="ts">
import type { OrderReturn } from '#shared/api'

const { item } = defineProps<{ item: OrderReturn }>()
const { money, date } = useFormat()

const lines = computed(() => item.lines.filter(line => line.quantity > 0))
</script>

<template>
  <div class="space-y-1 text-sm">
    <p class="flex flex-wrap items-center gap-2 text-muted">
      <AppStatus :status="`return_${item.status}`" />
      {{ date(item.createdAt) }} · {{ $t(`returns.reasons.${item.reason}`) }}
    </p>
    <p v-for="line in lines" :key="line.id" class="text-highlighted">
      {{ line.quantity }} ×
      <bdi>{{ line.name }}</bdi>
      <template v-if="line.exchangeName">
        →
        <bdi>{{ line.exchangeName }}</bdi>
      </template>
      <span v-if="line.damaged" class="block text-muted">
        {{ $t('returns.damaged', { count: line.damaged }) }}
      </span>
    </p>
    <p v-if="item.note" dir="auto" class="text-left whitespace-pre-line wrap-anywhere">
      “{{ item.note }}”
    </p>
    <p
      v-if="item.answer"
      dir="auto"
      class="text-left whitespace-pre-line wrap-anywhere"
      v-text="item.answer"
    />
    <p v-if="item.fee">{{ $t('returns.fee') }}: {{ money(item.fee) }}</p>
    <slot />
  </div>
</template>
