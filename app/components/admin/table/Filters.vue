<script setup lang="ts">
const { pagination } = defineProps<{ pagination: Pagination; filters: Filter[] }>()
const { param, filter } = pagination
const { model } = useSearchInput(
  () => param('q'),
  q => filter({ q }, param('q') !== ''),
)
</script>

<template>
  <div class="flex flex-wrap items-center gap-2">
    <UInput
      v-model="model"
      type="search"
      icon="i-lucide-search"
      maxlength="200"
      :placeholder="$t('admin.table.search')"
      :aria-label="$t('admin.table.search')"
      class="sm:w-64"
    />
    <template v-for="{ name, label, choices } in filters" :key="name">
      <FormSelect
        v-if="choices"
        :model-value="param(name)"
        :items="[{ value: '', label }, ...choices]"
        :aria-label="label"
        class="w-auto max-w-52"
        @update:model-value="filter({ [name]: $event })"
      />
      <label v-else class="flex items-center gap-2 text-sm text-muted">
        {{ label }}
        <FormDay
          :model-value="param(name)"
          class="w-auto"
          @update:model-value="filter({ [name]: $event }, true)"
        />
      </label>
    </template>
  </div>
</template>
