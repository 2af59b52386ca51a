<script setup lang="ts">
import { useElementSize, useEventListener, useMounted } from '@vueuse/core'
import { productPath } from '#shared/catalog/products'

// The real storefront in a frame, in which <LookPreviewReceiver> shows the unsaved changes.
const { changes } = defineProps<{ changes: LookPreview }>()

const WIDTHS = { desktop: 1280, phone: 360 }

const { t } = useI18n()
const { data: newest } = await useFetch('/api/products', { query: { pageSize: 1 } })

const pageChoices = computed(() => {
  const pages = [
    { value: '/', label: t('admin.home.title') },
    { value: '/products', label: t('nav.all') },
  ]
  const product = newest.value?.items[0]
  if (product)
    pages.push({ value: productPath(product.slug), label: t('admin.activity.kinds.product') })
  return pages
})
const path = ref('/')

const deviceChoices = choices(['desktop', 'phone'] as const, 'admin.look.devices')
const device = ref<keyof typeof WIDTHS>('desktop')

// The page is laid out for the device, and then shrunk to fit.
const box = useTemplateRef('box')
const { width: boxWidth } = useElementSize(box)
const frameStyle = computed(() => {
  const width = WIDTHS[device.value]
  const scale = Math.min(1, boxWidth.value / width) || 1
  return { width: `${width}px`, height: `${100 / scale}%`, scale }
})

// Only once this page listens can the frame say that it is ready.
const isMounted = useMounted()
const frame = useTemplateRef('frame')

function sendChanges() {
  frame.value?.contentWindow?.postMessage(changes, location.origin)
}
watch(() => changes, sendChanges)

useEventListener('message', ({ data }) => {
  if (data === 'ready') sendChanges()
})
</script>

<template>
  <section :aria-label="$t('admin.home.preview')" class="min-w-0 space-y-2 xl:sticky xl:top-2">
    <div class="flex flex-wrap justify-between gap-2">
      <AdminSegments v-model="path" :items="pageChoices" />
      <AdminSegments v-model="device" :items="deviceChoices" />
    </div>
    <div
      ref="box"
      class="h-[calc(100dvh-13rem)] min-h-96 overflow-clip rounded-lg border border-default bg-muted"
    >
      <iframe
        v-if="isMounted"
        ref="frame"
        :key="path"
        :src="`${path}?preview=look`"
        :title="$t('admin.home.preview')"
        :style="frameStyle"
        class="mx-auto max-w-none origin-top-left"
      />
    </div>
  </section>
</template>
