<script setup lang="ts">
import type { HomeSection as Section } from '#shared/api'

defineProps<{ sections: Section[] }>()
</script>

<template>
  <div class="page home-sections">
    <HomeSection
      v-for="(section, index) in sections"
      :key="index"
      :section
      :is-first="index === 0"
    />
  </div>
</template>
