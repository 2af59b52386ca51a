<script setup lang="ts">
import { LANGUAGE_NAMES, LANGUAGES, THEMES } from '#shared/texts/preferences'

const shop = useShopStore()
const user = useUserStore()
const save = useApi(user.prefer)

const language = computed({
  get: () => shop.language,
  set: chosen => save.run({ language: chosen }),
})
const theme = computed({
  get: () => shop.theme,
  set: chosen => save.run({ theme: chosen }),
})
</script>

<template>
  <div class="flex gap-2">
    <select v-model="language" :aria-label="$t('nav.language')" class="control w-auto grow">
      <option v-for="code in LANGUAGES" :key="code" :value="code" :lang="code">
        {{ LANGUAGE_NAMES[code] }}
      </option>
    </select>
    <select
      v-if="!shop.info.look?.isSchemeFixed"
      v-model="theme"
      :aria-label="$t('nav.theme')"
      class="control w-auto grow"
    >
      <option v-for="name in THEMES" :key="name" :value="name">
        {{ $t(`nav.themes.${name}`) }}
      </option>
    </select>
  </div>
</template>
