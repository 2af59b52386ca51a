<script setup lang="ts">
import type { ShownLook } from '#shared/look/css'

// Puts a look's tokens and fonts into the head. They apply within the class `look`.
const { look, isPreview } = defineProps<{ look: ShownLook; isPreview?: boolean }>()

const LATIN = 'U+0000-00FF,U+0131,U+0152-0153,U+2000-206F,U+20AC,U+2122,U+2212'
const EXTENDED = 'U+0100-02FF,U+1E00-1EFF,U+20A0-20C0'

function fontFace(font: string, url: string, descriptors = ''): string {
  // With `optional`, a font that comes late is not used, so the page never jumps.
  const display = isPreview ? 'swap' : 'optional'
  return `@font-face{font-family:"look ${font}";font-display:${display};src:url("${url}");${descriptors}}`
}

/** A font that the owner has uploaded is named by its URL. */
function fontFacesOf(font: string): string[] {
  const files = FONT_FILES[font]
  if (!files) return [fontFace(font, font)]

  return [
    fontFace(font, files.extended, `font-weight:100 900;unicode-range:${EXTENDED}`),
    fontFace(font, files.latin, `font-weight:100 900;unicode-range:${LATIN}`),
  ]
}

function preloadOf(font: string) {
  const href = FONT_FILES[font]?.latin ?? font
  return { rel: 'preload', as: 'font', crossorigin: 'anonymous', href } as const
}

useHead(() => ({
  style: [
    { key: 'look-fonts', textContent: look.fonts.flatMap(fontFacesOf).join('') },
    { key: 'look', textContent: look.css },
  ],
  link: isPreview ? [] : look.fonts.map(preloadOf),
}))
</script>

<template>
  <slot />
</template>
