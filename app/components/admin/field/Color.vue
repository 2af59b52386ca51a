<script setup lang="ts">
defineProps<{ name: string; label: string }>()
const color = defineModel<string>({ required: true })

const WHOLE_COLOR = /^#[\da-f]{6}$/i

/** Design tools copy a colour without its #. */
const text = computed({
  get: () => color.value,
  set(typed) {
    const withSign = `#${typed.trim()}`
    color.value = WHOLE_COLOR.test(withSign) ? withSign : typed.trim()
  },
})

/** The browser's picker takes nothing half-typed. */
const picked = computed({
  get: () => (WHOLE_COLOR.test(color.value) ? color.value : '#000000'),
  set(chosen) {
    color.value = chosen
  },
})
</script>

<template>
  <FormField :name :label>
    <div class="flex gap-2">
      <input
        v-model="picked"
        type="color"
        :aria-label="$t('admin.look.pick', { color: label })"
        class="control w-12 shrink-0 cursor-pointer p-1"
      />
      <UInput v-model="text" spellcheck="false" autocomplete="off" />
    </div>
  </FormField>
</template>
