<script setup lang="ts">
// How a page appears in a search engine.
const values = defineModel<{ searchTitle?: string; searchDescription?: string }>({ required: true })
</script>

<template>
  <FormText
    v-model="values.searchTitle"
    name="searchTitle"
    :label="$t('admin.import.fields.searchTitle')"
    optional
  />
  <FormText
    v-model="values.searchDescription"
    name="searchDescription"
    :label="$t('admin.import.fields.searchDescription')"
    :help="$t('admin.products.searchHelp')"
    optional
  />
</template>
