<script setup lang="ts">
import type { Section } from '#shared/schemas/storefront'

// One section in the editor's list, which unfolds to its fields.
const { name } = defineProps<{ /** Its path in the form's values. */ name: string }>()
const section = defineModel<Section>({ required: true })
const open = defineModel<boolean>('open', { required: true })
defineEmits<{ busy: [isBusy: boolean] }>()

const { t } = useI18n()
const { nameOf } = useCatalogNames()
const { errors } = inject(formKey)!

const hasError = computed(() => Object.keys(errors.value).some(path => path.startsWith(`${name}.`)))
const isOpen = computed(() => open.value || hasError.value)

const summary = computed(() => {
  const current = section.value
  if (current.title || current.kind !== 'products') return current.title
  if (current.source === 'category' && current.categoryId)
    return nameOf('categories', current.categoryId)
  return t(`admin.home.sources.${current.source}`)
})

function toggle() {
  open.value = !open.value
}
</script>

<template>
  <div
    role="group"
    :aria-label="$t(`admin.home.kinds.${section.kind}`)"
    class="rounded-lg border border-default"
  >
    <div class="flex items-center pe-1">
      <button
        type="button"
        class="flex min-w-0 flex-1 items-center gap-2 p-3 text-start text-sm"
        :aria-expanded="isOpen"
        @click="toggle"
      >
        <Icon
          :name="isOpen ? 'i-lucide-chevron-down' : 'i-lucide-chevron-right'"
          class="shrink-0"
        />
        <b class="shrink-0 font-medium text-highlighted">
          {{ $t(`admin.home.kinds.${section.kind}`) }}
        </b>
        <bdi class="truncate text-muted">{{ summary }}</bdi>
      </button>
      <slot />
    </div>
    <!-- Only hidden, so that an upload goes on. -->
    <div v-show="isOpen" class="space-y-4 border-t border-default p-3">
      <FormText
        v-model="section.title"
        :name="`${name}.title`"
        :label="$t('admin.home.heading')"
        optional
      />
      <AdminHomeProductsFields v-if="section.kind === 'products'" :model-value="section" :name />
      <AdminFieldCatalogPicker
        v-else-if="section.kind === 'categories'"
        v-model="section.categoryIds"
        kind="categories"
        :name="`${name}.categoryIds`"
        :label="$t('catalog.categories')"
        :help="$t('admin.home.tilesHelp')"
      />
      <AdminHomeWordsFields v-else :model-value="section" :name @busy="$emit('busy', $event)" />
    </div>
  </div>
</template>
