<template>
  <main>
    <NoteList />
    <NoteForm />
  </main>
</template>
