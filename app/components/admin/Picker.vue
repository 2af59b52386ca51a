<script setup lang="ts" generic="Item">
/** A searchable choice of anything: what `search` finds is what the model gets, with its own type. */
const { search, describe } = defineProps<{
  search: (text: string) => Promise<Item[]> | Item[]
  describe: (item: Item) => string
  label: string
}>()
const model = defineModel<Item | null>({ default: null })

const { run, result, pending } = useApi(async (text: string) => search(text))
const { model: term } = useSearchInput(() => '', run)
const items = computed(
  () => result.value?.map((item, index) => ({ label: describe(item), index })) ?? [],
)
</script>

<template>
  <div class="flex gap-1">
    <!-- With a name, the menu would add a hidden input that has no label. -->
    <USelectMenu
      v-model:search-term="term"
      :model-value="model ? { label: describe(model), index: -1 } : null!"
      :items
      :loading="pending"
      :placeholder="$t('form.choose')"
      :aria-label="label"
      name=""
      ignore-filter
      size="lg"
      class="min-w-0 flex-1"
      @update:open="open => open && run('')"
      @update:model-value="({ index }) => (model = result?.[index] ?? null)"
    />
    <UButton
      v-if="model"
      color="neutral"
      variant="ghost"
      icon="i-lucide-x"
      :aria-label="$t('cart.removeItem', { name: describe(model) })"
      @click="void (model = null)"
    />
  </div>
</template>
