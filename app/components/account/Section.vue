<script setup lang="ts">
defineProps<{ title: string; form: Form; label: string }>()
const saved = ref(false)
</script>

<template>
  <section class="panel">
    <h2 class="heading mb-4">{{ title }}</h2>
    <AppForm :form :label @done="saved = true">
      <slot />
      <template #actions>
        <slot name="actions" />
        <span role="status" class="text-sm text-success">
          {{ saved && !form.dirty.value ? $t('common.saved') : '' }}
        </span>
      </template>
    </AppForm>
  </section>
</template>
