<script setup lang="ts">
import type { MenuLink } from '#shared/schemas/storefront'

defineProps<{ /** Its path in the form's values. */ name: string }>()
const item = defineModel<MenuLink>({ required: true })

function labelIfEmpty(label: string) {
  item.value.label ||= label
}
</script>

<template>
  <div class="grid grid-cols-1 items-start gap-2 sm:grid-cols-[minmax(0,1fr)_minmax(0,2fr)_auto]">
    <FormText v-model="item.label" :name="`${name}.label`" :label="$t('admin.menus.label')" />
    <AdminFieldLink
      v-model="item.link"
      :name="`${name}.link`"
      :label="$t('admin.menus.link')"
      @picked="labelIfEmpty"
    />
    <div class="justify-self-end sm:mt-6"><slot /></div>
  </div>
</template>
