<script setup lang="ts">
const { path } = defineProps<{ path: string }>()
const route = useRoute()

/** The export has the list's search and filters. */
const url = computed(() => path + route.fullPath.slice(route.path.length))
</script>

<template>
  <div v-can="'import-export'">
    <AppDownload :url :label="$t('admin.exportCsv')" />
  </div>
</template>
