<script setup lang="ts">
// A page that is one printed sheet about an order.
defineProps<{ order: { id: number; number: number } }>()

function print() {
  window.print()
}
</script>

<template>
  <main id="content" class="mx-auto max-w-3xl space-y-8 p-6 text-sm">
    <div class="flex justify-between print:hidden">
      <UButton
        :to="`/admin/orders/${order.id}`"
        color="neutral"
        variant="ghost"
        icon="i-lucide-arrow-left"
        :label="$t('order.title', { number: order.number })"
      />
      <AppButton icon="i-lucide-printer" :label="$t('order.print')" :action="print" />
    </div>
    <slot />
  </main>
</template>
