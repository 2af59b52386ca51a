<script setup lang="ts">
import { variantTitle } from '#shared/catalog/products'
import type { ProductValues, VariantValues } from '#shared/schemas/products'

interface UploadedFile {
  id: number
  name: string
  size: number
}

const ALL_VARIANTS = -1

const { files } = defineProps<{ files: UploadedFile[]; disabled: boolean }>()
const values = defineModel<ProductValues>({ required: true })
const emit = defineEmits<{ busy: [isBusy: boolean] }>()

const { t } = useI18n()
const { progress, send } = useUpload('/api/admin/files')

// The form holds only ids, so what is shown of new files is kept here.
const uploaded = ref<UploadedFile[]>([])

const rows = computed(() => {
  const known = [...files, ...uploaded.value]
  const withFiles = values.value.variants.filter(variant => variant.fileIds?.length)

  return withFiles.map(variant => ({
    variant,
    title: variantTitle(variant.options),
    files: variant.fileIds!.flatMap(id => known.find(file => file.id === id) ?? []),
  }))
})

const target = ref(ALL_VARIANTS)
const targets = computed(() => [
  { value: ALL_VARIANTS, label: t('admin.downloads.all') },
  ...values.value.variants.map((variant, index) => ({
    value: index,
    label: variantTitle(variant.options) || '–',
  })),
])

async function addFiles(chosen: File[]) {
  const { variants } = values.value
  const one = variants[target.value]

  for (const file of chosen) {
    const saved = await send(file)
    uploaded.value.push(saved)
    for (const variant of one ? [one] : variants)
      variant.fileIds = [...(variant.fileIds ?? []), saved.id]
  }
}
const upload = useApi(addFiles)
watch(upload.pending, isPending => emit('busy', isPending))

function remove(variant: VariantValues, id: number) {
  variant.fileIds = variant.fileIds?.filter(other => other !== id)
}

// It stays after it is unticked, so that it can be ticked again.
const wasAwaitingFile = values.value.awaitsFile
</script>

<template>
  <AdminFold :title="$t('orderFiles.title')" :is-used="rows.length > 0 || Boolean(wasAwaitingFile)">
    <FormCheck
      v-if="wasAwaitingFile && !rows.length"
      v-model="values.awaitsFile"
      :label="$t('admin.downloads.awaitsFile')"
    />
    <div
      v-for="row in rows"
      :key="row.title"
      class="space-y-1 border-b border-default pb-4 text-sm"
    >
      <p v-if="row.title" class="font-medium text-highlighted">{{ row.title }}</p>
      <div v-for="{ id, name, size } in row.files" :key="id" class="flex items-center gap-3">
        <a :href="`/api/admin/files/${id}`" download class="link min-w-0 wrap-anywhere">
          {{ name }}
        </a>
        <span class="ms-auto shrink-0 text-muted">{{ formatSize(size) }}</span>
        <UButton
          color="neutral"
          variant="ghost"
          icon="i-lucide-trash-2"
          :aria-label="$t('cart.removeItem', { name })"
          @click="remove(row.variant, id)"
        />
      </div>
      <FormCheck
        v-if="values.needsShipping"
        v-model="row.variant.alsoShipped"
        :label="$t('admin.downloads.alsoShipped')"
      />
    </div>
    <FormField
      v-if="values.variants.length > 1"
      name="fileTarget"
      :label="$t('admin.downloads.target')"
    >
      <FormSelect v-model="target" :items="targets" />
    </FormField>
    <AdminFieldDropZone
      :label="$t('admin.downloads.add')"
      :help="$t('admin.downloads.addHelp')"
      accept="*"
      multiple
      :disabled="disabled || upload.pending.value"
      :progress
      @files="upload.run"
    />
    <p v-if="rows.length" class="text-sm text-muted">{{ $t('admin.downloads.replaceHelp') }}</p>
  </AdminFold>
</template>
