<script setup lang="ts">
defineEmits<{ search: [] }>()
const menu = useAdminMenu()
const user = useUserStore()
const route = useRouter().currentRoute
const isCurrent = (to: string) =>
  route.value.path === to || (to !== '/admin' && route.value.path.startsWith(`${to}/`))
const item =
  'flex items-center gap-2.5 rounded-md px-2.5 py-1.5 text-sm font-medium text-muted hover:bg-elevated hover:text-highlighted aria-[current=page]:bg-accented/60 aria-[current=page]:text-highlighted'
</script>

<template>
  <AppButton
    color="neutral"
    variant="outline"
    icon="i-lucide-search"
    :action="() => $emit('search')"
  >
    {{ $t('admin.search') }}
    <kbd class="ms-auto font-sans text-xs text-muted max-lg:hidden">Ctrl K</kbd>
  </AppButton>
  <nav :aria-label="$t('nav.admin')" class="mt-3 flex flex-1 flex-col gap-3">
    <div v-for="(group, index) in menu" :key="index">
      <NuxtLink
        v-for="{ to, icon, label } in group"
        :key="to"
        :to
        :class="item"
        :aria-current="isCurrent(to) ? 'page' : 'false'"
      >
        <Icon :name="icon" class="size-4.5 shrink-0" />
        {{ label }}
      </NuxtLink>
    </div>
    <div class="mt-auto border-t border-default pt-3">
      <NuxtLink to="/" :class="item">
        <Icon name="i-lucide-store" class="size-4.5" />
        {{ $t('admin.viewShop') }}
      </NuxtLink>
      <NuxtLink to="/account" :class="item">
        <Icon name="i-lucide-user-round" class="size-4.5 shrink-0" />
        <span class="truncate">{{ user.current?.name }}</span>
      </NuxtLink>
    </div>
  </nav>
</template>
