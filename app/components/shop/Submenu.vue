<script setup lang="ts">
import type { MenuItem } from '#shared/schemas/storefront'

// An entry of the header's menu that opens a second level.
defineProps<{ item: MenuItem }>()

const details = useTemplateRef('details')
const summary = useTemplateRef('summary')

function close() {
  if (details.value) details.value.open = false
}

function closeByKey() {
  close()
  summary.value?.focus()
}

function closeIfFocusLeaves({ relatedTarget }: FocusEvent) {
  const staysInside = relatedTarget instanceof Node && details.value?.contains(relatedTarget)
  if (!staysInside) close()
}
</script>

<template>
  <!-- With `tabindex`, a click on a link keeps the focus inside in Safari too. -->
  <details
    ref="details"
    name="submenu"
    tabindex="-1"
    class="relative"
    @focusout="closeIfFocusLeaves"
    @keydown.esc="closeByKey"
  >
    <summary ref="summary" class="flex items-center gap-1 hover:text-highlighted">
      <span class="menu-link">{{ item.label }}</span>
      <span class="i-lucide-chevron-down" aria-hidden="true" />
    </summary>
    <div class="submenu" @click="close">
      <a
        v-if="item.link"
        :href="item.link"
        class="font-medium text-highlighted"
        @click="followLink"
      >
        {{ $t('nav.seeAll') }}
      </a>
      <a
        v-for="({ label, link }, index) in item.children"
        :key="index"
        :href="link"
        @click="followLink"
      >
        {{ label }}
      </a>
    </div>
  </details>
</template>
