<script setup lang="ts">
import { cloneFnJSON, refDebounced, useElementSize, useWindowSize } from '@vueuse/core'
import type * as z from 'zod'
import { sectionInput, type homeInput } from '#shared/schemas/storefront'

// The home page as the form's values would make it, drawn by the storefront's own components.
const { values } = defineProps<{ values: z.input<typeof homeInput> }>()

const DELAY_MS = 250
const WIDEST_PAGE = 1280

const { look } = useShopStore().info
const lookClasses = look && `look header-${look.header}`

/** A section that is still incomplete is left out. */
const body = computed(() => {
  const complete = values.sections?.filter(section => sectionInput.safeParse(section).success)
  return cloneFnJSON({ sections: complete ?? null })
})

const {
  data: sections,
  status,
  error,
  refresh,
} = useFetch('/api/admin/storefront/preview', {
  method: 'POST',
  body: refDebounced(body, DELAY_MS),
  server: false,
  default: () => [],
})
// The server leaves it idle, and the browser starts it while it hydrates. Both must look the same.
const pending = computed(() => status.value === 'idle' || status.value === 'pending')

// The page is laid out for the window's width, and then shrunk to fit.
const frame = useTemplateRef('frame')
const { width: frameWidth } = useElementSize(frame)
const { width: windowWidth } = useWindowSize()
const zoom = computed(() => frameWidth.value / Math.min(windowWidth.value, WIDEST_PAGE) || 1)
</script>

<template>
  <section
    ref="frame"
    :aria-label="$t('admin.home.preview')"
    tabindex="0"
    class="max-h-[calc(100dvh-3rem)] overflow-y-auto rounded-lg border border-default"
  >
    <AppState :pending :error :empty="!sections.length" @retry="refresh">
      <div inert :style="{ zoom }" class="bg-default pb-12 text-default" :class="lookClasses">
        <LookStyles v-if="look" :look is-preview />
        <ShopAnnouncement
          v-if="values.announcement"
          :text="values.announcement"
          :link="values.announcementLink"
        />
        <HomeSections :sections />
      </div>
    </AppState>
  </section>
</template>
