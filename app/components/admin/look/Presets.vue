<script setup lang="ts">
import { headerPalette } from '#shared/look/palette'
import { PRESETS, STANDARD_LOOK, type Preset } from '#shared/look/presets'

const { current } = defineProps<{ current: Preset }>()
const emit = defineEmits<{ choose: [preset: Preset] }>()

const tiles = Object.entries(PRESETS).map(([name, preset]) => {
  const look = preset.look ?? STANDARD_LOOK
  return { name, preset, look, header: headerPalette(look, preset.accent) }
})

function isCurrent({ accent, look }: Preset): boolean {
  return accent === current.accent && JSON.stringify(look) === JSON.stringify(current.look)
}
</script>

<template>
  <div class="grid grid-cols-3 gap-3">
    <button
      v-for="{ name, preset, look, header } in tiles"
      :key="name"
      type="button"
      :aria-pressed="isCurrent(preset)"
      class="overflow-hidden rounded-lg text-xs ring ring-accented aria-pressed:ring-2 aria-pressed:ring-primary"
      @click="emit('choose', preset)"
    >
      <span class="block h-3 border-b border-black/10" :style="{ background: header.bg }" />
      <span
        class="flex h-14 items-center justify-center gap-1"
        :style="{ background: look.pageColor }"
      >
        <span
          v-for="color in [look.textColor, preset.accent]"
          :key="color"
          class="h-7"
          :class="{ 'rounded-md': look.corners === 'round' }"
          :style="{ background: color, aspectRatio: look.pictureShape.replace(':', '/') }"
        />
      </span>
      <span class="block border-t border-default p-1.5 text-highlighted">
        {{ $t(`admin.look.presets.${name}`) }}
      </span>
    </button>
  </div>
</template>
