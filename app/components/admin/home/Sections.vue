<script setup lang="ts">
import { cloneFnJSON as clone } from '@vueuse/core'
import { LIMITS } from '#shared/limits'
import type { Section } from '#shared/schemas/storefront'
import { NEW_SECTIONS } from '#shared/content/sections'

defineProps<{
  /** What the shop shows while the sections are null. */
  automatic: Section[]
}>()
const sections = defineModel<Section[] | null>({ required: true })
const emit = defineEmits<{ busy: [isBusy: boolean] }>()

const { t } = useI18n()
const keyOf = useItemKeys()

const openKey = ref<number>()

const uploading = reactive(new Set<Section>())
const isBusy = computed(() => sections.value?.some(section => uploading.has(section)) ?? false)
watch(isBusy, () => emit('busy', isBusy.value))

function setUploading(section: Section, isUploading: boolean) {
  if (isUploading) uploading.add(section)
  else uploading.delete(section)
}

function setOpen(section: Section, isOpen: boolean) {
  openKey.value = isOpen ? keyOf(section) : undefined
}

function add(newSection: Section) {
  const section = reactive(clone(newSection))
  sections.value?.push(section)
  setOpen(section, true)
}

const addChoices = Object.values(NEW_SECTIONS).map(section => ({
  label: t(`admin.home.kinds.${section.kind}`),
  onSelect: () => add(section),
}))
</script>

<template>
  <AdminArrangePanel v-model="sections" :title="$t('admin.home.sections')" :automatic>
    <div v-if="sections" class="space-y-2">
      <AdminHomeSection
        v-for="(section, index) in sections"
        :key="keyOf(section)"
        :model-value="section"
        :name="`sections.${index}`"
        :open="openKey === keyOf(section)"
        @update:open="setOpen(section, $event)"
        @busy="setUploading(section, $event)"
      >
        <AdminArrangeButtons
          v-model="sections"
          :index
          :name="section.title || $t(`admin.home.kinds.${section.kind}`)"
        />
      </AdminHomeSection>
      <UDropdownMenu v-if="sections.length < LIMITS.sections" :items="addChoices" :modal="false">
        <UButton
          color="neutral"
          variant="outline"
          icon="i-lucide-plus"
          :label="$t('admin.home.add')"
        />
      </UDropdownMenu>
    </div>

    <template #automatic>
      <p class="text-sm text-muted">{{ $t('admin.home.automatic') }}</p>
    </template>
  </AdminArrangePanel>
</template>
