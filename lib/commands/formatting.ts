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
  'align-form': { menu: 'Format', description: 'Line up the values of the enclosing map or binding vector' },
  'fill-paragraph': { menu: 'Format', description: 'Wrap the paragraph of the docstring or comment' },
} satisfies Declarations;
