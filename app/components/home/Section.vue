<script setup lang="ts">
import type { Component } from 'vue'
import { HomeBanner, HomeCategories, HomeProducts, HomeText } from '#components'
import type { HomeSection, HomeSectionOf } from '#shared/api'

/** A component whose `section` prop takes one kind of section. */
type ComponentFor<Kind extends HomeSection['kind']> = new () => {
  $props: { section: HomeSectionOf<Kind>; isFirst: boolean }
}

// A kind without a component, or with that of another kind, fails the type check.
const COMPONENTS: { [Kind in HomeSection['kind']]: ComponentFor<Kind> } = {
  banner: HomeBanner,
  products: HomeProducts,
  categories: HomeCategories,
  text: HomeText,
}

const { section } = defineProps<{ section: HomeSection; isFirst: boolean }>()

const component = computed<Component>(() => COMPONENTS[section.kind])
</script>

<template>
  <component :is="component" :section :is-first />
</template>
