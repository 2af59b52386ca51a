<script setup lang="ts">
import { useElementSize, useWindowSize, watchDebounced } from '@vueuse/core'
import type * as z from 'zod'
import type { HomeSection } from '#shared/api'
import { sectionInput, type homeInput } from '#shared/schemas/storefront'

// The home page as the form's values would make it, drawn by the storefront's own components.
const { values } = defineProps<{ values: z.input<typeof homeInput> }>()

const DELAY_MS = 250
const WIDEST_PAGE = 1280

const sections = shallowRef<HomeSection[]>([])
const latestRequest = useLatestRequest()

/** A section that is still incomplete is left out. */
const body = computed(() => ({
  sections: values.sections?.filter(section => sectionInput.safeParse(section).success) ?? null,
}))

async function load() {
  const isLatest = latestRequest.start()
  const answer = await $fetch('/api/admin/storefront/preview', { method: 'POST', body: body.value })
  if (isLatest()) sections.value = answer
}
const { run, pending, error } = useApi(load, { inline: true })

onMounted(run)
watchDebounced(
  () => JSON.stringify(body.value),
  () => run(),
  { debounce: DELAY_MS },
)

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
    <AppState :pending :error :empty="!sections.length" @retry="run">
      <div inert :style="{ zoom }" class="pb-12">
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
