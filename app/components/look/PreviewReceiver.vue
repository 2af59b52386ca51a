<script setup lang="ts">
import { useEventListener } from '@vueuse/core'

// In the frame of <AdminLookPreview>. It shows what the form around the frame sends.
const shop = useShopStore()
const customCss = ref('')

useEventListener('message', ({ origin, source, data }: MessageEvent<LookPreview>) => {
  if (origin !== location.origin || source !== window.parent) return
  shop.preview(data.shop)
  customCss.value = data.customCss ?? ''
})

onMounted(() => {
  // It can be scrolled, and nothing in it can be pressed.
  document.body.inert = true
  window.parent.postMessage('ready', location.origin)
})

useHead({
  style: [{ key: 'custom', textContent: customCss, tagPriority: 'low' }],
})
</script>

<template>
  <slot />
</template>
