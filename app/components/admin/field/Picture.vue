<script setup lang="ts">
defineProps<{ label: string; removeLabel: string }>()
const url = defineModel<string | null>()
const emit = defineEmits<{ busy: [isBusy: boolean]; uploaded: [url: string] }>()

const { progress, send } = useUpload('/api/admin/pictures')
const upload = useApi(async ([file]: File[]) => {
  const picture = await send(file!)
  url.value = picture.url
  emit('uploaded', picture.url)
})
watch(upload.pending, isPending => emit('busy', isPending))

function remove() {
  url.value = null
}
</script>

<template>
  <div v-if="url" class="flex items-center gap-3">
    <AppPicture :src="url" class="size-16 rounded-lg" />
    <UButton color="neutral" variant="outline" :label="removeLabel" @click="remove" />
  </div>
  <AdminFieldDropZone
    v-else
    accept="image/*"
    :progress
    :label
    :help="$t('admin.pictures.help')"
    @files="upload.run"
  />
</template>
