<script setup lang="ts">
import { pagePath } from '#shared/catalog/products'

const route = useRoute()

const slug = encodeURIComponent(String(route.params.slug))
const { data, error } = await useFetch(`/api/pages/${slug}`)
const page = required(data, error)

usePageMeta(() => ({
  title: page.value.searchTitle,
  description: page.value.summary,
  path: pagePath(page.value.slug),
}))
</script>

<template>
  <article class="page max-w-2xl py-12">
    <h1 dir="auto" class="title mb-6">{{ page.title }}</h1>
    <AppRichText :html="page.bodyHtml" />
  </article>
</template>
