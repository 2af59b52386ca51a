<script setup lang="ts">
const { index } = defineProps<{
  index: number
  title: string
  /** It has nothing to choose, and so nothing to change. */
  isFixed?: boolean
}>()
defineSlots<{ default: () => unknown; summary?: () => unknown }>()

const { current, reopen } = inject(stepsKey)!
const isOpen = computed(() => current.value === index)
const isDone = computed(() => current.value > index)
const isAhead = computed(() => current.value < index)

// The button that had the focus has just gone, so the keyboard goes on from the new step.
const heading = useTemplateRef('heading')
function focusIfOpen() {
  if (isOpen.value) heading.value?.focus()
}
watch(isOpen, focusIfOpen, { flush: 'post' })
</script>

<template>
  <section class="panel">
    <div class="flex items-center gap-3">
      <span
        aria-hidden="true"
        class="grid size-7 shrink-0 place-items-center rounded-full text-sm font-medium"
        :class="isAhead ? 'bg-elevated text-muted' : 'bg-primary text-inverted'"
      >
        {{ index + 1 }}
      </span>
      <h2
        ref="heading"
        tabindex="-1"
        class="heading flex-1 outline-none"
        :class="{ 'text-muted': isAhead }"
      >
        {{ title }}
      </h2>
      <button
        v-if="isDone && !isFixed"
        type="button"
        class="link py-1 text-sm"
        :aria-label="`${$t('checkout.change')}: ${title}`"
        @click="reopen(index)"
      >
        {{ $t('checkout.change') }}
      </button>
    </div>
    <div v-if="isOpen" class="mt-5 space-y-4"><slot /></div>
    <div v-else-if="isDone" class="ms-10 mt-2 text-sm text-muted"><slot name="summary" /></div>
  </section>
</template>
