<script setup lang="ts">
defineProps<{
  form: Form
  /** An upload must end before the form can be saved. */
  waiting?: boolean
}>()
</script>

<template>
  <div
    class="bottom-0 z-10 flex flex-wrap items-center justify-end gap-2 border-t border-default bg-default p-3"
    :class="{ sticky: form.dirty.value }"
  >
    <template v-if="form.dirty.value">
      <span class="me-auto text-sm text-muted">{{ $t('admin.unsaved') }}</span>
      <UButton color="neutral" variant="ghost" :label="$t('admin.discard')" @click="form.reset" />
    </template>
    <UButton
      type="submit"
      :loading="waiting"
      size="lg"
      :label="$t('admin.save')"
      :aria-busy="form.submitting.value"
    />
  </div>
</template>
