// The client library, fitted to clojure-lsp. There is one of these for each root.
import {
  AutoLanguageClient,
  Convert,
  type LanguageClientConnection,
  type LanguageServerProcess,
  type Logger,
} from '@savetheclocktower/atom-languageclient';
import type IntentionsListAdapter from '@savetheclocktower/atom-languageclient/build/lib/adapters/intentions-list-adapter';
import type * as lsp from '@savetheclocktower/atom-languageclient/build/lib/languageclient';
import type { Point, Range, TextEditor } from 'atom';
import type { AnySuggestion, SuggestionsRequestedEvent } from 'atom/autocomplete-plus';
import path from 'path';
import { inspect } from 'util';
import { CLOJURE, EDN } from '../host/grammars';
import { PACKAGE_NAME } from '../host/notices';
import { prefixIn, replacedBy } from './completion';
import { applyWorkspaceEdit, editsOfRename } from './workspace-edits';

export interface ClientHost {
  root: string;
  process: LanguageServerProcess;
  serves(editor: TextEditor): boolean;
  log(text: string): void;
  showMessage(params: lsp.ShowMessageRequestParams): Promise<lsp.MessageActionItem | null>;
  onProgress(
    token: string | number,
    value: { kind: string; title?: string; message?: string; percentage?: number },
  ): void;
  /** A refactoring or a code action did not apply. */
  onRefusal(reason: string): void;
  onReady(): void;
  onFailure(reason: string): void;
}

export class Client extends AutoLanguageClient {
  // The process is ended by its owner, who does not wait for a server that hangs.
  protected override shutdownGracefully = false;

  constructor(private readonly host: ClientHost) {
    super();
  }

  override activate(): void {
    // The library adds an exit listener that does nothing, and never removes it.
    const before = new Set(process.listeners('exit'));
    super.activate();
    for (const listener of process.listeners('exit'))
      if (!before.has(listener)) process.off('exit', listener);
    // It would also stop the server in the instant between one preview tab and the next.
    Object.assign(Reflect.get(this, '_serverManager') as object, {
      stopUnusedServers: () => Promise.resolve(),
    });
  }

  protected override getGrammarScopes = (): string[] => [CLOJURE, EDN];
  protected override getLanguageName = (): string => 'Clojure';
  protected override getLanguageIdFromEditor = (): string => 'clojure';
  protected override getServerName = (): string => 'clojure-lsp';
  protected override getPackageName = (): string => PACKAGE_NAME;
  protected override startServerProcess = (): LanguageServerProcess => this.host.process;
  override shouldSyncForEditor = (editor: TextEditor): boolean => this.host.serves(editor);

  protected override determineProjectPath(editor: TextEditor): string | null {
    return this.host.serves(editor) ? path.join(this.host.root, path.sep) : null;
  }

  protected override getLogger(): Logger {
    const record = (...parts: unknown[]) =>
      this.host.log(`${parts.map((part) => (typeof part === 'string' ? part : inspect(part))).join(' ')}\n`);
    const ignore = () => undefined;
    return { error: record, warn: record, info: ignore, log: ignore, debug: ignore };
  }

  protected override getInitializeParams(root: string, server: LanguageServerProcess): lsp.InitializeParams {
    const params = super.getInitializeParams(root, server);
    params.capabilities.window = { ...params.capabilities.window, workDoneProgress: true };
    return {
      ...params,
      // The server exits when this process does. The library would name the server's own.
      processId: process.pid,
      // clojure-lsp reports its first analysis under this token only.
      workDoneToken: 'analysis',
      initializationOptions: { 'dependency-scheme': 'jar' },
    };
  }

  /** clojure-lsp sends progress and questions before it answers `initialize`, when the library is not yet listening. */
  protected override preInitialization(connection: LanguageClientConnection): void {
    const { host } = this;
    connection.onProgress(({ token, value }) =>
      host.onProgress(token, value as Parameters<ClientHost['onProgress']>[1]),
    );
    connection.onWorkDoneProgressCreate(() => null);
    connection.onLogMessage(({ message }) => host.log(`${message}\n`));
    connection.onShowMessage((params) => void host.showMessage(params));
    connection.onShowMessageRequest((params) => host.showMessage(params));
    connection.onApplyEdit(({ edit }) => applyWorkspaceEdit(edit));
    // The library's handlers would take the place of these.
    for (const name of ['onLogMessage', 'onShowMessage', 'onShowMessageRequest', 'onApplyEdit'] as const) {
      connection[name] = () => undefined;
    }

    const execute = connection.executeCommand.bind(connection);
    connection.executeCommand = (params) =>
      execute(params).catch((error: Error) => host.onRefusal(error.message));

    const initialize = connection.initialize.bind(connection);
    connection.initialize = (params) =>
      initialize(params).catch((error: Error) => {
        host.onFailure(`It refused to start: ${error.message}`);
        // The library has no handler for a rejection here.
        return new Promise<never>(() => undefined);
      });
  }

  protected override postInitialization(): void {
    // By then the library has told the server which files are open.
    setImmediate(() => this.host.onReady());
  }

  /** The library reads a quick fix's arguments as edits. clojure-lsp's are arguments to a command. */
  override filterCodeActions(
    actions: (lsp.Command | lsp.CodeAction)[] | null,
  ): (lsp.Command | lsp.CodeAction)[] | null {
    return (
      actions?.map((action) =>
        'kind' in action && !action.edit ? { ...action, kind: undefined } : action,
      ) ?? null
    );
  }

  async complete(request: SuggestionsRequestedEvent): Promise<AnySuggestion[]> {
    const { editor, bufferPosition } = request;
    const prefix = prefixIn(editor.getTextInBufferRange([[bufferPosition.row, 0], bufferPosition]));
    const shortest = atom.config.get('autocomplete-plus.minimumWordLength');
    if (!request.activatedManually && prefix.length < shortest && !/[:/]$/.test(prefix)) return [];
    // The server has matched the prefix. The adapter would filter by it again, or reuse its last list.
    this.autoComplete = undefined;
    const suggestions = await this.getSuggestions(5.1, { ...request, prefix: '', activatedManually: true });
    for (const suggestion of suggestions)
      suggestion.replacementPrefix = replacedBy(suggestion.displayText ?? '', prefix);
    return suggestions;
  }

  describeCompletion = (suggestion: AnySuggestion) => this.getSuggestionDetailsOnSelect(suggestion);

  signatureAt: Client['getSignature'] = (...args) => this.getSignature(...args);

  // The library's types for these results do not resolve, and they are only passed on.
  referencesAt = (editor: TextEditor, point: Point): Promise<unknown> => this.getReferences(editor, point);
  formatRange = (editor: TextEditor, range: Range): Promise<unknown[]> =>
    this.getRangeCodeFormat(editor, range);
  formatFile = (editor: TextEditor): Promise<unknown[]> => this.getFileCodeFormat(editor);

  async intentionsAt(options: Parameters<IntentionsListAdapter['getIntentions']>[0]) {
    const connection = await this.getConnectionForEditor(options.textEditor);
    return connection && this.findOrCreateIntentionsManager().getIntentions(options, connection);
  }

  async rename(editor: TextEditor, position: Point, newName: string) {
    const connection = await this.getConnectionForEditor(editor);
    const edit = await connection?.rename({
      ...Convert.editorToTextDocumentPositionParams(editor, position),
      newName,
    });
    return edit ? editsOfRename(edit) : null;
  }

  /** The edit comes back as a request of its own. */
  async refactor(editor: TextEditor, command: string): Promise<void> {
    const { textDocument, position } = Convert.editorToTextDocumentPositionParams(editor);
    await this.executeCommand(editor, {
      command,
      arguments: [textDocument.uri, position.line, position.character],
    });
  }

  async dependencyContents(editor: TextEditor, uri: string): Promise<unknown> {
    return (await this.getConnectionForEditor(editor))?.sendCustomRequest('clojure/dependencyContents', {
      uri,
    });
  }
}
