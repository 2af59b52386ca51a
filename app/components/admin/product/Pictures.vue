<script setup lang="ts">
import type { ProductValues } from '#shared/schemas/products'

const values = defineModel<ProductValues>({ required: true })
const emit = defineEmits<{ busy: [uploading: boolean] }>()
const { progress, send } = useUpload('/api/admin/pictures')

const waiting = ref(0)
watch(waiting, count => emit('busy', count > 0))

const upload = useApi(async (file: File) => {
  const { url } = await send(file)
  if (!values.value.images.some(image => image.url === url))
    values.value.images.push({ url, alt: '' })
})

async function add(files: File[]) {
  waiting.value += files.length
  for (const file of files) {
    await upload.run(file)
    waiting.value--
  }
}

function move(from: number | undefined, to: number) {
  if (from !== undefined) values.value.images.splice(to, 0, ...values.value.images.splice(from, 1))
}

function remove(index: number) {
  const [removed] = values.value.images.splice(index, 1)
  for (const variant of values.value.variants) {
    if (variant.imageUrl === removed?.url) variant.imageUrl = null
  }
}

const dragged = ref<number>()
</script>

<template>
  <AdminPanel :title="$t('admin.pictures.title')">
    <ul v-if="values.images.length" class="grid grid-cols-2 gap-3 sm:grid-cols-4">
      <li
        v-for="(image, index) in values.images"
        :key="image.url"
        @dragover.prevent
        @drop.prevent="move(dragged, index)"
      >
        <AppPicture
          :src="image.url"
          draggable="true"
          class="cursor-grab rounded-lg *:pointer-events-none"
          @dragstart="dragged = index"
          @dragend="dragged = undefined"
        />
        <div class="my-1 flex *:size-8 *:text-base *:disabled:opacity-30">
          <button
            type="button"
            class="icon-button"
            :disabled="index === 0"
            :aria-label="$t('admin.pictures.earlier', { number: index + 1 })"
            @click="move(index, index - 1)"
          >
            <Icon name="i-lucide-arrow-left" />
          </button>
          <button
            type="button"
            class="icon-button"
            :disabled="index === values.images.length - 1"
            :aria-label="$t('admin.pictures.later', { number: index + 1 })"
            @click="move(index, index + 1)"
          >
            <Icon name="i-lucide-arrow-right" />
          </button>
          <button
            type="button"
            class="icon-button ms-auto"
            :aria-label="$t('admin.pictures.remove', { number: index + 1 })"
            @click="remove(index)"
          >
            <Icon name="i-lucide-trash-2" />
          </button>
        </div>
        <FormField :name="`images.${index}.alt`">
          <UInput
            v-model="image.alt"
            size="sm"
            :placeholder="$t('admin.pictures.alt')"
            :aria-label="$t('admin.pictures.altOf', { number: index + 1 })"
          />
        </FormField>
      </li>
    </ul>
    <AdminDropZone
      multiple
      accept="image/*"
      :progress
      :label="$t('admin.pictures.add')"
      :help="$t('admin.pictures.help')"
      @files="add"
    />
  </AdminPanel>
</template>
