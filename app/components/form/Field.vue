<script setup lang="ts">
const { name } = defineProps<{ name: string; label?: string; help?: string; optional?: boolean }>()

const form = inject(formKey)!
const error = computed(() => form.errors.value[name])

watchEffect(
  onCleanup => {
    const claimed = name
    form.shown.add(claimed)
    onCleanup(() => form.shown.delete(claimed))
  },
  { flush: 'post' },
)
</script>

<template>
  <UFormField :name :label :help :error :hint="optional ? $t('form.optional') : undefined">
    <slot />
    <template v-if="error" #error>
      <span role="alert">{{ error }}</span>
    </template>
  </UFormField>
</template>
