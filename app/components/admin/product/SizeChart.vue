<script setup lang="ts">
const pageId = defineModel<number | null>({ default: null })

const { t } = useI18n()
const shop = useShopStore()

const pageChoices = computed(() => {
  const pages = shop.info.pages.filter(page => page.isSizeChart)
  const none = { value: null, label: t('admin.products.noSizeChart') }
  return [none, ...pages.map(({ id, title }) => ({ value: id, label: title }))]
})

/** A page that has been deleted shows as none. */
const chosen = computed({
  get: () => (pageChoices.value.some(({ value }) => value === pageId.value) ? pageId.value : null),
  set(id) {
    pageId.value = id
  },
})
</script>

<template>
  <FormField
    name="sizeChartId"
    :label="$t('admin.bulk.fields.sizeChartId')"
    :help="$t('admin.products.sizeChartHelp')"
  >
    <FormSelect v-model="chosen" :items="pageChoices" />
  </FormField>
</template>
