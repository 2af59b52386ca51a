<script setup lang="ts">
const LAYOUT_PARAMS = ['page', 'pageSize', 'sort', 'view']

const route = useRoute()
const isFiltered = computed(() => {
  const params = Object.keys(route.query)
  return params.some(name => !LAYOUT_PARAMS.includes(name))
})
</script>

<template>
  <div class="flex flex-col items-center gap-3 py-10">
    <UAvatar :icon="isFiltered ? 'i-lucide-search' : 'i-lucide-inbox'" size="xl" />
    <template v-if="isFiltered">
      <p>{{ $t('catalog.none') }}</p>
      <UButton :to="route.path" color="neutral" variant="outline" :label="$t('catalog.clear')" />
    </template>
    <p v-else>{{ $t('common.nothing') }}</p>
  </div>
</template>
