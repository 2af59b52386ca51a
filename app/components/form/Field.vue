<script setup lang="ts">
const { name } = defineProps<{
  /** The field's path in the form's values, such as `address.city`. */
  name: string
  label?: string
  help?: string
  optional?: boolean
}>()

const form = inject(formKey)!

// The form shows the errors for which no field is on the screen, so it needs to know of this one.
watchPostEffect(onCleanup => {
  const registeredName = name
  form.shown.add(registeredName)
  onCleanup(() => form.shown.delete(registeredName))
})
</script>

<template>
  <UFormField :name :label :help :hint="optional ? $t('form.optional') : undefined">
    <slot />
    <template v-if="form.errors.value[name]" #error="{ error }">
      <span role="alert">{{ error }}</span>
    </template>
  </UFormField>
</template>
