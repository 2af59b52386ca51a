<script setup lang="ts">
import * as z from 'zod'

const noteInput = z.object({ text: z.string().trim().min(1, 'Write something') })

const { values, errors, submitting, submitError, submit } = useForm(noteInput, {
  initial: () => ({ text: '' }),
  async submit(body) {
    await $fetch('/api/notes', { method: 'POST', body })
    await refreshNuxtData()
  },
})
</script>

<template>
  <form @submit.prevent="submit">
    <label>
      Note
      <input v-model="values.text" />
    </label>
    <p v-if="errors.text" role="alert">{{ errors.text.message }}</p>
    <p v-else-if="submitError" role="alert">That was not saved.</p>
    <button :disabled="submitting">Add</button>
  </form>
</template>
