<script setup lang="ts">
const pagination = usePagination({ pageSize: 2 })
const { page, totalPages, next, previous } = pagination

const { data } = await useFetch('/api/notes', { query: pagination.query })
pagination.track(data)
</script>

<template>
  <ul>
    <li v-for="note in data?.items" :key="note.id">{{ note.text }}</li>
  </ul>
  <button :disabled="page === 1" @click="previous">Previous</button>
  <span>Page {{ page }} of {{ totalPages }}</span>
  <button :disabled="page === totalPages" @click="next">Next</button>
</template>
