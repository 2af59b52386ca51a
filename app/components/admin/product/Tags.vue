<script setup lang="ts">
// Only Enter ends a tag, since a tag may hold a comma.
const TAG_DELIMITER = '\n'

defineProps<{ name: string; disabled?: boolean }>()
const tags = defineModel<string[]>({ required: true })
</script>

<template>
  <FormField :name :label="$t('admin.products.tags')">
    <UInputTags
      v-model="tags"
      name=""
      add-on-blur
      :delimiter="TAG_DELIMITER"
      :disabled
      :aria-label="$t('admin.products.addTag')"
      :placeholder="$t('admin.products.addTag')"
      :ui="{ itemDelete: 'size-6 justify-center', item: 'py-0 pe-0', input: 'min-w-24' }"
    />
  </FormField>
</template>
