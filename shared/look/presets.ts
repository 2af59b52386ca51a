import type { Look } from '../schemas/look'

/** What app/assets/theme.css gives a shop that has chosen no look. */
export const STANDARD_LOOK: Look = {
  headingFont: 'Inter',
  textFont: 'Inter',
  headingStyle: 'bold',
  pageColor: '#ffffff',
  textColor: '#1c1917',
  scheme: 'visitor',
  header: 'plain',
  corners: 'round',
  pictureShape: '1:1',
  pictureFit: 'contain',
}

export interface Preset {
  accent: string
  look: Look | null
}

/** Looks to start from. A shop stores a copy, so changing one here changes no shop. */
export const PRESETS: Record<string, Preset> = {
  standard: { accent: '#1f6b52', look: null },
  fashion: {
    accent: '#111111',
    look: {
      headingFont: 'Jost',
      textFont: 'Jost',
      headingStyle: 'capitals',
      pageColor: '#ffffff',
      textColor: '#111111',
      scheme: 'light',
      header: 'centred',
      corners: 'square',
      pictureShape: '2:3',
      pictureFit: 'cover',
    },
  },
  tea: {
    accent: '#2f4a2b',
    look: {
      headingFont: 'Fraunces',
      textFont: 'Lora',
      headingStyle: 'bold',
      pageColor: '#f6eedd',
      textColor: '#33271a',
      scheme: 'light',
      header: 'filled',
      corners: 'round',
      pictureShape: '1:1',
      pictureFit: 'cover',
    },
  },
  bicycle: {
    accent: '#ffc400',
    look: {
      headingFont: 'Oswald',
      textFont: 'Archivo',
      headingStyle: 'capitals',
      pageColor: '#13161a',
      textColor: '#f4f6f8',
      scheme: 'dark',
      header: 'filled',
      corners: 'soft',
      pictureShape: '4:3',
      pictureFit: 'contain',
    },
  },
  jeweller: {
    accent: '#7b2d43',
    look: {
      headingFont: 'Cormorant',
      textFont: 'Jost',
      headingStyle: 'fine',
      pageColor: '#f9ece8',
      textColor: '#3a1f28',
      scheme: 'light',
      header: 'centred',
      corners: 'soft',
      pictureShape: '4:5',
      pictureFit: 'cover',
    },
  },
  toys: {
    accent: '#c2255c',
    look: {
      headingFont: 'Nunito',
      textFont: 'Nunito',
      headingStyle: 'bold',
      pageColor: '#eef8ff',
      textColor: '#14284b',
      scheme: 'visitor',
      header: 'plain',
      corners: 'round',
      pictureShape: '1:1',
      pictureFit: 'cover',
    },
  },
}
