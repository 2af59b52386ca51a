<script setup lang="ts">
const { form } = defineProps<{ title: string; form: Form; label: string }>()

const wasSubmitted = ref(false)
const isSaved = computed(() => wasSubmitted.value && !form.dirty.value)
</script>

<template>
  <section class="panel">
    <h2 class="heading mb-4">{{ title }}</h2>
    <AppForm :form :label @done="wasSubmitted = true">
      <slot />
      <template #actions>
        <slot name="actions" />
        <span role="status" class="text-sm text-success">
          {{ isSaved ? $t('common.saved') : '' }}
        </span>
      </template>
    </AppForm>
  </section>
</template>
