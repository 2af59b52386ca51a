<script setup lang="ts">
const { time } = useFormat()

const pagination = usePagination()
const { data, error, refresh } = await useFetch('/api/me/sessions', { query: pagination.query })
pagination.track(data)

function end(id: string) {
  return $fetch(`/api/me/sessions/${id}`, { method: 'DELETE' }).finally(refresh)
}

function endOthers() {
  return $fetch('/api/me/sessions', { method: 'DELETE' }).finally(refresh)
}
</script>

<template>
  <section class="panel space-y-4">
    <h2 class="heading">{{ $t('security.sessions') }}</h2>
    <AppState :error @retry="refresh">
      <ul class="divide-y divide-default">
        <li
          v-for="session in data?.items"
          :key="session.id"
          class="flex items-center justify-between gap-3 py-3"
        >
          <p class="min-w-0 text-highlighted">
            {{ session.device || $t('security.otherDevice') }}
            <span class="block text-sm text-muted">
              {{ $t('security.since', { time: time(session.createdAt) }) }}
            </span>
          </p>
          <UBadge
            v-if="session.isCurrent"
            color="neutral"
            variant="subtle"
            :label="$t('security.thisDevice')"
          />
          <AppButton
            v-else
            color="neutral"
            variant="outline"
            :label="$t('auth.signOut')"
            :action="() => end(session.id)"
          />
        </li>
      </ul>
      <AppPager :pagination />
    </AppState>
    <AppButton
      v-if="data && data.total > 1"
      color="neutral"
      variant="outline"
      :label="$t('security.endOthers')"
      :action="endOthers"
    />
  </section>
</template>
