<script setup lang="ts">
import type { ProductValues, VariantValues } from '#shared/schemas/products'
import type { Picture } from '#shared/catalog/products'
import { isColorOption } from '#shared/catalog/swatches'

defineProps<{ disabled: boolean }>()
const values = defineModel<ProductValues>({ required: true })
const emit = defineEmits<{ busy: [isUploading: boolean] }>()

/** Every picture has the whole list. */
const MAX_VALUES_OFFERED = 100

const { progress, send } = useUpload('/api/admin/pictures')

const upload = useApi(async (file: File) => {
  const { url } = await send(file)
  const isKnown = values.value.images.some(image => image.url === url)
  if (!isKnown) values.value.images.push({ url, alt: '' })
})

const waitingCount = ref(0)
watch(waitingCount, count => emit('busy', count > 0))

async function addFiles(files: File[]) {
  waitingCount.value += files.length
  for (const file of files) {
    await upload.run(file)
    waitingCount.value -= 1
  }
}

function move(from: number, to: number) {
  const moved = values.value.images.splice(from, 1)
  values.value.images.splice(to, 0, ...moved)
}

function remove(index: number) {
  const [removed] = values.value.images.splice(index, 1)
  for (const variant of values.value.variants) {
    if (variant.imageUrl === removed?.url) variant.imageUrl = null
  }
}

const draggedIndex = ref<number>()

function dropAt(index: number) {
  if (draggedIndex.value !== undefined) move(draggedIndex.value, index)
}

const { t } = useI18n()
const options = useProductOptions(values)

/** The option that pictures differ by: the colour, or else the first. */
const picturedIndex = computed(() => {
  const colorIndex = options.value.findIndex(option => isColorOption(option.name))
  return Math.max(colorIndex, 0)
})

const valueChoices = computed(() => {
  const optionValues = options.value[picturedIndex.value]?.values ?? []
  const all = { value: '', label: t('admin.pictures.anyValue') }
  return [all, ...optionValues.map(value => ({ value, label: value }))]
})
const offersValues = computed(() => {
  const count = valueChoices.value.length - 1
  return count > 1 && count <= MAX_VALUES_OFFERED
})

function valueOfVariant(variant: VariantValues): string {
  return variant.options[picturedIndex.value]!
}

/** Until staff say which colour it shows, a picture has that of the variants that use it. */
function valueOfPicture({ url, value }: Picture): string {
  if (value !== undefined) return valueChoices.value.some(one => one.value === value) ? value : ''

  const users = values.value.variants.filter(variant => variant.imageUrl === url)
  const theirValues = [...new Set(users.map(valueOfVariant))]
  return theirValues.length === 1 ? theirValues[0]! : ''
}

/** The variants follow, since a line in the cart shows its variant's picture. */
function assign(image: Picture, value: string) {
  image.value = value
  if (value === '') return

  for (const variant of values.value.variants) {
    const ownValue = valueOfVariant(variant)
    if (ownValue !== value && variant.imageUrl === image.url) variant.imageUrl = null

    const ownPicture = values.value.images.find(picture => picture.value === ownValue)
    variant.imageUrl ??= ownPicture?.url ?? null
  }
}

const iconButton = { color: 'neutral', variant: 'ghost', size: 'sm' } as const
</script>

<template>
  <AdminPanel :title="$t('admin.pictures.title')">
    <ul v-if="values.images.length" class="grid grid-cols-2 gap-3 sm:grid-cols-5">
      <li
        v-for="(image, index) in values.images"
        :key="image.url"
        @dragover.prevent
        @drop.prevent="dropAt(index)"
      >
        <AppPicture
          :src="image.url"
          :draggable="!disabled"
          class="cursor-grab rounded-lg *:pointer-events-none"
          @dragstart="draggedIndex = index"
          @dragend="draggedIndex = undefined"
        />
        <div class="my-1 flex *:disabled:opacity-30">
          <UButton
            v-bind="iconButton"
            icon="i-lucide-arrow-left"
            :disabled="index === 0"
            :aria-label="$t('admin.pictures.earlier', { number: index + 1 })"
            data-repeatable
            @click="move(index, index - 1)"
          />
          <UButton
            v-bind="iconButton"
            icon="i-lucide-arrow-right"
            :disabled="index === values.images.length - 1"
            :aria-label="$t('admin.pictures.later', { number: index + 1 })"
            data-repeatable
            @click="move(index, index + 1)"
          />
          <UButton
            v-bind="iconButton"
            icon="i-lucide-trash-2"
            class="ms-auto"
            :aria-label="$t('admin.pictures.remove', { number: index + 1 })"
            @click="remove(index)"
          />
        </div>
        <FormField :name="`images.${index}.alt`">
          <UInput
            v-model="image.alt"
            size="sm"
            :placeholder="$t('admin.pictures.alt')"
            :aria-label="$t('admin.pictures.altOf', { number: index + 1 })"
          />
        </FormField>
        <FormSelect
          v-if="offersValues"
          :model-value="valueOfPicture(image)"
          :items="valueChoices"
          :aria-label="$t('admin.pictures.valueOf', { number: index + 1 })"
          class="mt-1 h-7 bg-size-[1rem] bg-position-[right_0.4rem_center] ps-2.5 pe-6 text-xs"
          @update:model-value="assign(image, $event)"
        />
      </li>
    </ul>
    <AdminFieldDropZone
      multiple
      :compact="values.images.length > 0"
      accept="image/*"
      :progress
      :disabled
      :label="$t('admin.pictures.add')"
      :help="$t('admin.pictures.help')"
      @files="addFiles"
    />
  </AdminPanel>
</template>
