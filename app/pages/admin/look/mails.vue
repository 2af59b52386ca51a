<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import { mailNoteInput } from '#shared/schemas/mail'

definePageMeta({ layout: 'admin', permission: 'settings' })

type Note = GetResponse<'/api/admin/mail-notes'>[number]

const { data, error } = await useFetch('/api/admin/mail-notes')
const notes = required(data, error)

const { values, row, edit, editor } = useRecordForm(mailNoteInput, {
  initial: (note?: Note) => note ?? { text: '' },
  submit: (body, note) => $fetch(`/api/admin/mail-notes/${note!.id}`, { method: 'PUT', body }),
  rows: () => notes.value,
})
</script>

<template>
  <AdminPage :title="$t('admin.settings.look')">
    <AdminLookTabs />
    <p class="max-w-3xl text-sm text-muted">{{ $t('admin.mailNotes.intro') }}</p>
    <AppFieldset>
      <ul class="max-w-3xl divide-y divide-default text-sm">
        <li v-for="note in notes" :key="note.id" class="py-2">
          <button type="button" class="link py-1 text-start" @click="edit(note)">
            {{ $t(`admin.mail.kinds.${note.id}`) }}
          </button>
          <p v-if="note.text" dir="auto" class="line-clamp-2 text-left text-muted">
            {{ note.text }}
          </p>
        </li>
      </ul>
    </AppFieldset>
    <AdminEditor :editor :title="$t(`admin.mail.kinds.${row?.id ?? 'confirmation'}`)">
      <FormTextarea
        v-model="values.text"
        name="text"
        :label="$t('admin.mailNotes.text')"
        :rows="3"
        optional
      />
      <AdminLookMailSample v-if="row" :key="row.id" :kind="row.id" :text="values.text" />
    </AdminEditor>
  </AdminPage>
</template>
