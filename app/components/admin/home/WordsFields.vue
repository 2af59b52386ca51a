<script setup lang="ts">
import type { SectionOf } from '#shared/schemas/storefront'

defineProps<{ /** The section's path in the form's values. */ name: string }>()
const section = defineModel<SectionOf<'banner' | 'text'>>({ required: true })
defineEmits<{ busy: [isBusy: boolean] }>()
</script>

<template>
  <FormTextarea v-model="section.text" :name="`${name}.text`" :label="$t('admin.pages.body')" />
  <AdminFieldPicture
    v-model="section.imageUrl"
    :label="$t('admin.home.addPicture')"
    :remove-label="$t('admin.home.removePicture')"
    @busy="$emit('busy', $event)"
  />
  <FormCheck
    v-if="section.kind === 'text' && section.imageUrl"
    v-model="section.pictureFirst"
    :label="$t('admin.home.pictureFirst')"
  />
  <FormText
    v-model="section.buttonLabel"
    :name="`${name}.buttonLabel`"
    :label="$t('admin.home.button')"
    optional
  />
  <AdminFieldLink
    v-model="section.link"
    :name="`${name}.link`"
    :label="$t('admin.home.buttonLink')"
    optional
  />
</template>
