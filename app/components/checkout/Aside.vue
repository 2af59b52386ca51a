<script setup lang="ts">
// Beside the steps on a wide screen. On a phone it stands above them, folded to its total.
defineProps<{ showsGoods: boolean }>()

const { money } = useFormat()
const cart = useCartStore()
const { quote } = storeToRefs(useCheckoutStore())

const total = computed(() => (quote.value?.totals ?? cart.totals).total)

const isOpen = ref(cart.lines.some(line => line.problem))
const content = useTemplateRef('content')

async function open() {
  isOpen.value = true
  await nextTick()
  content.value?.querySelector<HTMLElement>('input, button')?.focus()
}
defineExpose({ open })
</script>

<template>
  <section
    :aria-label="$t('checkout.summary')"
    class="panel bg-muted max-lg:py-0 lg:sticky lg:top-24 lg:order-last"
  >
    <button
      type="button"
      class="flex w-full items-center gap-2 py-3.5 text-start text-sm text-highlighted lg:hidden"
      :aria-expanded="isOpen"
      @click="isOpen = !isOpen"
    >
      {{ showsGoods ? $t('checkout.summary') : $t('checkout.codes') }}
      <Icon name="i-lucide-chevron-down" class="shrink-0" :class="{ 'rotate-180': isOpen }" />
      <span class="ms-auto shrink-0 font-semibold tabular-nums">
        {{ showsGoods ? '' : $t('totals.total') }} {{ money(total) }}
      </span>
    </button>
    <div ref="content" class="space-y-6 max-lg:pb-4" :class="{ 'max-lg:hidden': !isOpen }">
      <CheckoutSummary v-if="showsGoods" />
      <CheckoutDiscount />
      <CheckoutGiftCards />
    </div>
  </section>
</template>
