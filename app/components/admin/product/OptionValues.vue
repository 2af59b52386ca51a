<script setup lang="ts">
import type { ProductValues } from '#shared/schemas/products'
import { addValue, removeValue, renameValue } from '#shared/catalog/variant-options'
import { withValueInPlace } from '#shared/catalog/value-order'

// Not `<UInputTags>`: renaming a value must keep its variants, with their stock and history.
const { index, values } = defineProps<{ index: number; values: string[] }>()
const variants = defineModel<ProductValues['variants']>({ required: true })

const emit = defineEmits<{ order: [values: string[]]; renamed: [from: string, to: string] }>()

const confirmRemoval = useVariantRemoval()

const namedValues = computed(() => values.filter(value => value !== ''))

const FIRST_VALUES = 60
const showsAll = ref(false)
const shownValues = computed(() =>
  showsAll.value ? namedValues.value : namedValues.value.slice(0, FIRST_VALUES),
)

function showAll() {
  showsAll.value = true
}

const newValue = ref('')

function add() {
  const value = newValue.value.trim()
  newValue.value = ''
  if (!value) return

  const order = withValueInPlace(namedValues.value, value)
  variants.value = addValue(variants.value, index, value)
  emit('order', order)
}

function onEnter(event: KeyboardEvent) {
  if (!isComposing(event)) add()
}

async function remove(value: string) {
  const remaining = removeValue(variants.value, index, value)
  const confirmed = await confirmRemoval(variants.value, remaining)
  if (confirmed) variants.value = remaining
}

/** The name that a value could not take, since another has it. */
const takenName = ref('')

function rename(from: string, event: Event) {
  const input = event.target
  if (!(input instanceof HTMLInputElement)) return

  const to = input.value.trim()
  takenName.value = to !== from && values.includes(to) ? to : ''

  const isUsable = to !== '' && !values.includes(to)
  if (!isUsable) {
    input.value = from
    return
  }

  const order = values.with(values.indexOf(from), to)
  variants.value = renameValue(variants.value, index, from, to)
  emit('order', order)
  emit('renamed', from, to)
}
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <UBadge
      v-for="(value, position) in shownValues"
      :key="position"
      color="neutral"
      variant="subtle"
      class="max-w-full p-0"
    >
      <input
        :value
        :size="value.length + 1"
        dir="auto"
        :aria-label="$t('admin.options.rename', { value })"
        class="h-9 min-w-8 ps-3 text-sm"
        @change="rename(value, $event)"
      />
      <UButton
        color="neutral"
        variant="link"
        size="sm"
        icon="i-lucide-x"
        :aria-label="$t('cart.removeItem', { name: value })"
        @click="remove(value)"
      />
    </UBadge>
    <UButton
      v-if="shownValues.length < namedValues.length"
      color="neutral"
      variant="outline"
      :label="$t('admin.options.showAll', { count: namedValues.length })"
      @click="showAll"
    />
    <UInput
      v-model="newValue"
      dir="auto"
      class="w-32"
      :placeholder="$t('admin.options.addValue')"
      :aria-label="$t('admin.options.addValueTo', { number: index + 1 })"
      @keydown.enter.prevent="onEnter"
      @blur="add"
    />
    <AdminProductValueOrder
      v-if="namedValues.length > 1"
      :values="namedValues"
      :number="index + 1"
      @order="emit('order', $event)"
    />
    <p v-if="takenName" role="alert" class="w-full text-sm text-error">
      {{ $t('admin.options.taken', { value: takenName }) }}
    </p>
  </div>
</template>
