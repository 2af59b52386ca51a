const COMPOSITION_KEY_CODE = 229

/** Whether a key belongs to an input method, where Enter picks a word. */
export function isComposing(event: KeyboardEvent): boolean {
  // Safari says so only by the key code.
  return event.isComposing || event.keyCode === COMPOSITION_KEY_CODE
}
