<script setup lang="ts">
// The fields that a new card and an edited one have in common.
const values = defineModel<{
  email?: string
  name?: string
  expiresOn?: string | null
  note?: string
}>({ required: true })
defineProps<{ emailHelp: string }>()
</script>

<template>
  <FormText
    v-model="values.email"
    name="email"
    type="email"
    autocomplete="off"
    :label="$t('auth.email')"
    :help="emailHelp"
    optional
  />
  <FormText
    v-model="values.name"
    name="name"
    autocomplete="off"
    :label="$t('admin.name')"
    optional
  />
  <FormField
    name="expiresOn"
    :label="$t('admin.giftCards.expiresOn')"
    :help="$t('admin.giftCards.expiresHelp')"
    optional
  >
    <FormDay v-model="values.expiresOn" />
  </FormField>
  <FormText
    v-model="values.note"
    name="note"
    :label="$t('admin.note')"
    :help="$t('admin.orders.noteHelp')"
    optional
  />
</template>
