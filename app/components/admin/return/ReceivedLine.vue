<script setup lang="ts">
import type { OrderReturn } from '#shared/api'

defineProps<{ line: OrderReturn['lines'][number]; index: number }>()
const quantity = defineModel<number>('quantity', { required: true })
const damaged = defineModel<number>('damaged')
const refundInstead = defineModel<boolean>('refundInstead')
</script>

<template>
  <div role="group" :aria-label="line.name" class="space-y-3 border-b border-default pb-4 text-sm">
    <div class="flex items-center gap-3">
      <AppPicture :src="line.imageUrl" class="size-12 shrink-0 rounded-md" />
      <p class="min-w-0">
        <bdi class="font-medium text-highlighted">{{ line.name }}</bdi>
        <span class="block text-muted">{{ line.sku }}</span>
      </p>
    </div>
    <div class="grid grid-cols-2 gap-3">
      <FormField :name="`lines.${index}.quantity`" :label="$t('admin.returns.arrived')">
        <UInputNumber v-model="quantity" :min="0" :max="line.quantity" name="" />
      </FormField>
      <FormField :name="`lines.${index}.damaged`" :label="$t('admin.returns.damaged')">
        <UInputNumber v-model="damaged" :min="0" :max="quantity" name="" />
      </FormField>
    </div>
    <FormField v-if="line.exchangeName" :name="`lines.${index}.exchangeFor`">
      <FormCheck
        v-model="refundInstead"
        :label="$t('admin.returns.refundInstead', { name: line.exchangeName })"
      />
    </FormField>
  </div>
</template>
