<script setup lang="ts" generic="Values extends { name: string; email: string; password: string }">
const values = defineModel<Values>({ required: true })
</script>

<template>
  <FormText v-model="values.name" name="name" :label="$t('auth.name')" autocomplete="name" />
  <FormText
    v-model="values.email"
    name="email"
    type="email"
    :label="$t('auth.email')"
    autocomplete="username"
  />
  <FormText
    v-model="values.password"
    name="password"
    type="password"
    :label="$t('auth.password')"
    :help="$t('auth.passwordHelp')"
    autocomplete="new-password"
  />
</template>
