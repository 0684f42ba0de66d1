import type { Declarations } from './declaration';

export const FORMATTING_COMMANDS = {
  'format-file': {
    menu: 'Format',
    description: "Format the file as cljfmt does, by the project's configuration",
  },
  'format-form': {
    menu: 'Format',
    description: 'Format the selected forms, or the top-level form',
    isInContextMenu: true,
  },
} satisfies Declarations;
