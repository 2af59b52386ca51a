<script lang="ts">
import { init } from '#build/nuxt-icon-client-bundle'

const drawings = new Map<string, string>()
init((name, icon) => drawings.set(`i-${name.replace(':', '-')}`, icon.body))
</script>

<script setup lang="ts">
// Stands in for @nuxt/icon's component, which is asynchronous on the server only. That shifts every later
// `useId()`, so that labels lose their inputs after hydration. All icons are bundled, so nothing needs awaiting.
const { name } = defineProps<{ name: string }>()
const drawing = computed(
  () => drawings.get(name) ?? void console.warn(`The icon ${name} is not bundled`),
)
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- the icon set's own paths -->
  <svg viewBox="0 0 24 24" width="1em" height="1em" aria-hidden="true" v-html="drawing" />
</template>
