/** Whether a key belongs to an input method, where Enter picks a word. Safari says so only by the key code. */
export const isComposing = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229
