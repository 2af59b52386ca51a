<script setup lang="ts">
const MAX_MENU_CATEGORIES = 5

const shop = useShopStore()
const { user, can } = useAuth()

const menuCategories = computed(() => shop.topCategories.slice(0, MAX_MENU_CATEGORIES))
</script>

<template>
  <header class="top-0 z-20 border-b border-default bg-default sm:sticky print:hidden">
    <div class="page flex flex-wrap items-center gap-x-6 gap-y-2 py-3">
      <a href="/" class="max-w-[50%] min-w-0 sm:max-w-60" @click="followLink"><ShopLogo /></a>
      <nav
        :aria-label="$t('nav.main')"
        class="hidden items-center gap-5 text-sm text-muted md:flex"
      >
        <a href="/products" class="hover:text-highlighted" @click="followLink">
          {{ $t('nav.shop') }}
        </a>
        <a
          v-for="{ slug, name } in menuCategories"
          :key="slug"
          :href="categoryPath(slug)"
          class="hidden max-w-28 truncate hover:text-highlighted xl:block"
          @click="followLink"
        >
          {{ name }}
        </a>
      </nav>
      <ShopSearch
        class="order-last w-full sm:order-none sm:ms-auto sm:w-auto sm:max-w-xs sm:flex-1"
      />
      <div class="ms-auto flex sm:-ms-3">
        <a
          v-if="can('dashboard:read')"
          href="/admin"
          class="icon-button"
          :aria-label="$t('nav.admin')"
          @click="followLink"
        >
          <Icon name="i-lucide-layout-dashboard" />
        </a>
        <a
          :href="user ? '/account' : '/login'"
          class="icon-button"
          :aria-label="user ? $t('account.title') : $t('auth.signIn')"
          @click="followLink"
        >
          <Icon name="i-lucide-user-round" />
        </a>
        <CartButton />
      </div>
    </div>
  </header>
</template>
