<script setup lang="ts">
import type { ReviewRow } from '#shared/api'
import { hideInput, reviewChange, type ReviewChange } from '#shared/schemas/reviews'

const { review } = defineProps<{ review: ReviewRow }>()

function change(changes: ReviewChange) {
  const body = { ...changes, version: review.version }
  return $fetch(`/api/admin/reviews/${review.id}`, { method: 'PATCH', body })
}

function publish() {
  return change({ status: 'published' }).finally(refreshNuxtData)
}

const hiding = useRecordForm(hideInput, {
  initial: () => ({ reason: '' }),
  submit: ({ reason }) => change({ status: 'hidden', reason }),
})

const replying = useRecordForm(reviewChange.pick({ reply: true }), {
  initial: () => ({ reply: review.reply }),
  submit: change,
})

const OUTLINE = { color: 'neutral', variant: 'outline', size: 'sm' } as const
</script>

<template>
  <div class="mt-3 flex flex-wrap gap-2">
    <AppButton
      v-if="review.status !== 'published'"
      size="sm"
      :label="$t('admin.reviews.publish')"
      :action="publish"
    />
    <AppButton v-bind="OUTLINE" :label="$t('admin.reviews.reply')" :action="replying.edit" />
    <AppButton
      v-if="review.status !== 'hidden'"
      v-bind="OUTLINE"
      :label="$t('admin.reviews.hide')"
      :action="hiding.edit"
    />

    <AdminEditor :editor="replying.editor" :title="$t('admin.reviews.reply')">
      <ReviewItem :review="{ ...review, reply: '' }" />
      <FormTextarea
        v-model="replying.values.value.reply"
        name="reply"
        :label="$t('reviews.reply')"
        :rows="5"
      />
    </AdminEditor>
    <AdminEditor
      :editor="hiding.editor"
      :title="$t('admin.reviews.hide')"
      :label="$t('admin.reviews.hide')"
    >
      <FormText
        v-model="hiding.values.value.reason"
        name="reason"
        :label="$t('admin.stock.reason')"
        :help="$t('admin.reviews.reasonHelp')"
      />
    </AdminEditor>
  </div>
</template>
