<script setup lang="ts">
// How many units of one line to ship or refund.
defineProps<{ name: string; index: number; max: number }>()
const quantity = defineModel<number>({ required: true })
</script>

<template>
  <div class="flex items-center gap-3 text-sm">
    <p class="min-w-0 flex-1">
      <bdi class="font-medium text-highlighted">{{ name }}</bdi>
      <span class="block text-muted">{{ $t('admin.orders.upTo', { amount: max }) }}</span>
    </p>
    <FormField :name="`lines.${index}.quantity`" class="w-32 shrink-0">
      <UInputNumber
        v-model="quantity"
        :min="0"
        :max
        :disabled="max === 0"
        name=""
        :aria-label="$t('cart.quantityOf', { name })"
      />
    </FormField>
  </div>
</template>
