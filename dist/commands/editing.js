"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.EDITING_COMMANDS = void 0;
exports.EDITING_COMMANDS = {
    'select-form': { menu: 'Select', description: 'Select the current form', isInContextMenu: true },
    'select-top-level-form': {
        menu: 'Select',
        description: 'Select the top-level form, or the one within (comment …)',
        isInContextMenu: true,
    },
    'forward-form': { menu: 'Move', description: 'Move to the end of the next form' },
    'backward-form': { menu: 'Move', description: 'Move to the start of the previous form' },
    'up-form': { menu: 'Move', description: 'Move out to the start of the enclosing form' },
    'down-form': { menu: 'Move', description: 'Move into the next collection' },
    'next-top-level-form': { menu: 'Move', description: 'Move to the start of the next top-level form' },
    'previous-top-level-form': {
        menu: 'Move',
        description: 'Move to the start of this or the previous top-level form',
    },
    'slurp-forward': { menu: 'Reshape', description: 'Take the next form into the collection' },
    'barf-forward': { menu: 'Reshape', description: 'Put the last form out of the collection' },
    'slurp-backward': { menu: 'Reshape', description: 'Take the previous form into the collection' },
    'barf-backward': { menu: 'Reshape', description: 'Put the first form out of the collection' },
    raise: { menu: 'Reshape', description: 'Replace the enclosing collection with the current form' },
    splice: { menu: 'Reshape', description: 'Remove the enclosing brackets' },
    split: { menu: 'Reshape', description: 'Split the collection or string at the cursor' },
    join: { menu: 'Reshape', description: 'Join the collections or strings on either side of the cursor' },
    'wrap-round': { menu: 'Wrap', description: 'Wrap the current form in ( )' },
    'wrap-square': { menu: 'Wrap', description: 'Wrap the current form in [ ]' },
    'wrap-curly': { menu: 'Wrap', description: 'Wrap the current form in { }' },
    'wrap-string': { menu: 'Wrap', description: 'Turn the current form into a string' },
    'drag-forward': { menu: 'Rearrange', description: 'Swap the current form or pair with the next' },
    'drag-backward': { menu: 'Rearrange', description: 'Swap the current form or pair with the previous' },
    'kill-form': { menu: 'Rearrange', description: 'Delete the current form' },
    'kill-to-end': { menu: 'Rearrange', description: 'Delete to the end of the collection or string' },
    'toggle-discard': { menu: 'Rearrange', description: 'Add or remove #_', isInContextMenu: true },
};
