// The services that this package provides. Pulsar asks for them at activation, long before there is a client, so
// each passes its calls on to the client of the editor's root, and has nothing to say where there is none.
import type { Point, Range, TextEditor } from 'atom';
import type { AnySuggestion, SuggestionsRequestedEvent } from 'atom/autocomplete-plus';
import { CLOJURE, EDN } from '../host/grammars';
import { PACKAGE_NAME, warn } from '../host/notices';
import type { Client } from './client';
import { asOpenablePath } from './jar-uri';

export type Ask = <T>(editor: TextEditor, request: (client: Client) => T | Promise<T>) => Promise<T | null>;

type Symbols = ReturnType<Client['provideSymbols']>;
type Intentions = NonNullable<ReturnType<Client['provideIntentionsList']>>;

const identity = {
  name: 'clojure-lsp',
  packageName: PACKAGE_NAME,
  priority: 1,
  grammarScopes: [CLOJURE, EDN],
};

export function providers(askOrFail: Ask) {
  // The log has the error. These run as the user types, where a notice for each would be noise.
  const ask: Ask = (editor, request) => askOrFail(editor, request).catch(() => null);
  let completing: TextEditor | undefined;

  return {
    autocomplete: {
      selector: `.${CLOJURE}`,
      disableForSelector: `.${CLOJURE} .comment.line, .${CLOJURE} .string`,
      inclusionPriority: 1,
      suggestionPriority: 2,
      getSuggestions: async (request: SuggestionsRequestedEvent) => {
        completing = request.editor;
        return (await ask(request.editor, (client) => client.complete(request))) ?? [];
      },
      getSuggestionDetailsOnSelect: (suggestion: AnySuggestion) =>
        completing ? ask(completing, (client) => client.describeCompletion(suggestion)) : null,
    },

    symbols: {
      ...identity,
      isExclusive: true,
      canProvideSymbols: async (meta) =>
        (await ask(meta.editor, (client) => client.provideSymbols().canProvideSymbols(meta))) ?? false,
      getSymbols: async (meta, list) => {
        const symbols = await ask(meta.editor, (client) => client.provideSymbols().getSymbols(meta, list));
        return (symbols ?? []).map((symbol) =>
          'path' in symbol && symbol.path ? { ...symbol, path: asOpenablePath(symbol.path) } : symbol,
        );
      },
    } satisfies Symbols,

    hover: {
      ...identity,
      validForScope: (scope: string) => identity.grammarScopes.includes(scope),
      hover: (editor: TextEditor, point: Point) =>
        ask(editor, (client) => client.provideHover().hover(editor, point)),
    },

    signature: {
      ...identity,
      getSignature: (...args: Parameters<Client['signatureAt']>) =>
        ask(args[0], (client) => client.signatureAt(...args)),
    },

    references: {
      isEditorSupported: (editor: TextEditor) =>
        identity.grammarScopes.includes(editor.getGrammar().scopeName),
      findReferences: (editor: TextEditor, point: Point) =>
        ask(editor, (client) => client.referencesAt(editor, point)),
    },

    refactor: {
      ...identity,
      // Its consumer also calls this for a preview, so it only describes the edits.
      rename: (editor: TextEditor, point: Point, name: string) =>
        askOrFail(editor, (client) => client.rename(editor, point, name)).catch(explain),
      prepareRename: (editor: TextEditor, point: Point) =>
        askOrFail(editor, (client) =>
          client.provideRefactorWithPrepare().prepareRename?.(editor, point),
        ).catch(explain),
    },

    intentions: {
      ...identity,
      getIntentions: async (options: Parameters<Intentions['getIntentions']>[0]) =>
        (await ask(options.textEditor, (client) => client.intentionsAt(options))) ?? [],
    },

    formatRange: {
      ...identity,
      formatCode: async (editor: TextEditor, range: Range) =>
        (await ask(editor, (client) => client.formatRange(editor, range))) ?? [],
    },

    formatFile: {
      ...identity,
      formatEntireFile: async (editor: TextEditor) =>
        (await ask(editor, (client) => client.formatFile(editor))) ?? [],
    },
  };
}

function explain({ message }: Error): null {
  const isShowing = atom.notifications
    .getNotifications()
    .some((notice) => notice.getDetail() === message && !notice.isDismissed());
  if (!isShowing) warn('clojure-lsp cannot rename this', message);
  return null;
}
