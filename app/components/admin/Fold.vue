<script setup lang="ts">
// A panel that most people never need, so it starts closed unless it is in use.
const { isUsed } = defineProps<{ title: string; isUsed: boolean }>()

const isOpen = ref(isUsed)
const details = useTemplateRef('details')

function openIfInvalid() {
  if (details.value?.querySelector('[role=alert]')) isOpen.value = true
}
const form = inject(formKey, undefined)
watch(
  () => form?.errors.value,
  () => nextTick(openIfInvalid),
  { flush: 'post' },
)

// The event comes a moment later, when the page may have been left.
function onToggle() {
  if (details.value) isOpen.value = details.value.open
}
</script>

<template>
  <details
    ref="details"
    :open="isOpen"
    class="group min-w-0 rounded-lg ring ring-default"
    @toggle="onToggle"
  >
    <summary class="flex items-center justify-between gap-2 px-4 py-3 sm:px-5">
      <h2 class="font-semibold text-highlighted">{{ title }}</h2>
      <Icon name="i-lucide-chevron-down" class="shrink-0 group-open:rotate-180" />
    </summary>
    <div class="space-y-4 border-t border-default p-4 sm:p-5"><slot /></div>
  </details>
</template>
