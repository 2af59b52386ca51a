<script setup lang="ts">
import type * as z from 'zod'
import type { settingsInput } from '#shared/schemas/settings'

/** A logo that is this many times as wide as it is high has words in it. */
const WIDE_LOGO_RATIO = 2

const values = defineModel<z.input<typeof settingsInput>>({ required: true })
const emit = defineEmits<{ busy: [isBusy: boolean] }>()

const isUploading = reactive({ logo: false, favicon: false })
watch(isUploading, () => emit('busy', isUploading.logo || isUploading.favicon))

function guessIfLogoHasName(url: string) {
  const image = new Image()
  image.addEventListener('load', () => {
    values.value.logoHasName = image.width >= WIDE_LOGO_RATIO * image.height
  })
  image.src = url
}
</script>

<template>
  <AdminPanel :title="$t('admin.look.logo')">
    <AdminFieldPicture
      v-model="values.logoUrl"
      :label="$t('admin.settings.logo')"
      :remove-label="$t('admin.settings.removeLogo')"
      @busy="isUploading.logo = $event"
      @uploaded="guessIfLogoHasName"
    />
    <FormCheck
      v-if="values.logoUrl"
      v-model="values.logoHasName"
      :label="$t('admin.settings.logoHasName')"
      :description="$t('admin.settings.logoHasNameHelp')"
    />
    <AdminFieldPicture
      v-model="values.faviconUrl"
      :label="$t('admin.settings.favicon')"
      :remove-label="$t('admin.settings.removeFavicon')"
      @busy="isUploading.favicon = $event"
    />
  </AdminPanel>
</template>
