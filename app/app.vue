<template>
  <AppRoot>
    <NuxtLayout>
      <NuxtPage />
    </NuxtLayout>
  </AppRoot>
</template>
