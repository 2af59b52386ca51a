<script setup lang="ts">
const { max } = defineProps<{ max: number; label: string }>()
const model = defineModel<number>({ required: true })

/** Whatever is written to it, the quantity stays a whole number that the stock allows. */
const quantity = computed({
  get: () => model.value,
  set(value) {
    const wholeNumber = Math.trunc(value) || 1
    model.value = Math.max(1, Math.min(wholeNumber, max))
  },
})

const input = useTemplateRef('input')

async function onTyped() {
  quantity.value = input.value!.valueAsNumber
  // When the bounded value is the one we had, Vue sees no change and would leave the typed text.
  await nextTick()
  if (input.value) input.value.valueAsNumber = quantity.value
}
</script>

<template>
  <div
    data-repeatable
    class="inline-flex shrink-0 items-center rounded-pill border border-accented *:aria-disabled:opacity-40"
  >
    <button
      type="button"
      class="icon-button size-9"
      :aria-disabled="quantity <= 1"
      :aria-label="$t('cart.fewer')"
      @click="quantity--"
    >
      <Icon name="i-lucide-minus" class="size-4" />
    </button>
    <input
      ref="input"
      type="number"
      :value="quantity"
      min="1"
      :max
      :aria-label="label"
      class="no-spinner size-9 text-center text-sm tabular-nums"
      @change="onTyped"
    />
    <button
      type="button"
      class="icon-button size-9"
      :aria-disabled="quantity >= max"
      :aria-label="$t('cart.more')"
      @click="quantity++"
    >
      <Icon name="i-lucide-plus" class="size-4" />
    </button>
  </div>
</template>
