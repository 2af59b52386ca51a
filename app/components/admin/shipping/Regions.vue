<script setup lang="ts">
const { country } = defineProps<{ country: string }>()
/** Those of every country, such as US-AK. This edits the ones of its own. */
const regions = defineModel<string[]>({ default: () => [] })

const { t } = useI18n()
const { country: countryName } = useFormat()
const { data } = useFetch('/api/admin/regions', { query: { country }, default: () => [] })

const label = computed(() => t('admin.shipping.regions', { country: countryName(country) }))
const items = computed(() =>
  data.value.map(({ code, name }) => ({ value: `${country}-${code}`, label: name })),
)

function isOwn(region: string): boolean {
  return region.startsWith(`${country}-`)
}

const chosen = computed({
  get: () => regions.value.filter(isOwn),
  set(own) {
    const others = regions.value.filter(region => !isOwn(region))
    regions.value = [...others, ...own]
  },
})

/** For "all but Alaska and Hawaii", and the way back. */
function toggleAll() {
  chosen.value = chosen.value.length > 0 ? [] : items.value.map(item => item.value)
}
</script>

<template>
  <FormField v-if="items.length" :name="`regions.${country}`" :label optional>
    <div class="flex gap-1">
      <!-- With a name, the menu would add a hidden input that has no label. -->
      <USelectMenu
        v-model="chosen"
        :items
        value-key="value"
        multiple
        name=""
        :aria-label="label"
        :placeholder="$t('admin.shipping.wholeCountry')"
        class="min-w-0 flex-1"
      />
      <UButton
        color="neutral"
        variant="ghost"
        :label="chosen.length ? $t('admin.shipping.tickNone') : $t('admin.shipping.tickAll')"
        @click="toggleAll"
      />
    </div>
  </FormField>
</template>
