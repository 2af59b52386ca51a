<script setup lang="ts" generic="Item">
// A searchable choice of anything: what `search` finds is what the model gets, with its own type.
const { search, describe, scanning } = defineProps<{
  search: (text: string) => Promise<Item[]> | Item[]
  describe: (item: Item) => string
  label: string
  placeholder?: string
  size?: 'md'
  /** For a narrow picker of long names. */
  wideMenu?: boolean
  /** After a code and Enter, the menu stays open for the next. */
  scanning?: boolean
}>()
const model = defineModel<Item | null>({ default: null })

const { term, found, pending, searchNow } = useLiveSearch(text => search(text))
const isOpen = ref(false)

/** What the menu knows of an item: its label, and its place among those found. */
interface Option {
  label: string
  index: number
}

const options = computed<Option[]>(() => {
  const items = found.value ?? []
  return items.map((item, index) => ({ label: describe(item), index }))
})

const chosenOption = computed<Option>({
  // The menu needs null to stay empty, though its type does not allow for that.
  get: () => (model.value ? { label: describe(model.value), index: -1 } : null!),
  set(option) {
    model.value = found.value?.[option.index] ?? null
  },
})

watch(isOpen, () => {
  term.value = ''
  if (isOpen.value) searchNow()
})

/** A scanner or a quick typist presses Enter before the menu has anything to highlight. */
async function onKeydown(event: KeyboardEvent) {
  const isTakenByMenu = event.defaultPrevented
  if (event.key !== 'Enter' || isTakenByMenu || isComposing(event) || term.value === '') return
  event.preventDefault()

  await searchNow()
  const first = found.value?.[0]
  if (first === undefined) {
    // The next scan replaces the code that found nothing.
    if (event.target instanceof HTMLInputElement) event.target.select()
    return
  }

  model.value = first
  if (scanning) term.value = ''
  else isOpen.value = false
}

const searchInput = { autofocus: true, onKeydown }

function clear() {
  model.value = null
}
</script>

<template>
  <div class="flex gap-1">
    <!-- With a name, the menu would add a hidden input that has no label. -->
    <USelectMenu
      v-model="chosenOption"
      v-model:search-term="term"
      v-model:open="isOpen"
      :search-input
      :items="options"
      :loading="pending"
      :placeholder="placeholder ?? $t('form.choose')"
      :size
      :aria-label="label"
      :ui="{ content: wideMenu ? 'w-80 max-w-[90vw]' : '' }"
      :content="{ align: 'end' }"
      name=""
      ignore-filter
      class="min-w-0 flex-1"
    >
      <template v-if="!found" #empty>{{ $t('admin.searching') }}</template>
    </USelectMenu>
    <UButton
      v-if="model"
      color="neutral"
      variant="ghost"
      :size
      icon="i-lucide-x"
      :aria-label="$t('cart.removeItem', { name: describe(model) })"
      @click="clear"
    />
  </div>
</template>
