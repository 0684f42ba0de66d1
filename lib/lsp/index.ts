// All of the language server support that is loaded at activation.
import { CompositeDisposable, Disposable, type CommandEvent, type TextEditor } from 'atom';
import { CLOJURE_EDITOR, editorOf } from '../host/commands';
import { CLOJURE, observeEditors } from '../host/grammars';
import { Lazy } from '../lazy';
import { providers } from './providers';
import type * as ServersModule from './servers';
import type * as SessionModule from './session';

/** clojure-lsp's names for them. */
const REFACTORINGS = {
  'clean-ns': 'clean-ns',
  'add-missing-require': 'add-missing-libspec',
  'thread-first': 'thread-first',
  'thread-first-all': 'thread-first-all',
  'thread-last': 'thread-last',
  'thread-last-all': 'thread-last-all',
  unwind: 'unwind-thread',
  'unwind-all': 'unwind-all',
};

export class LanguageServerSupport {
  private readonly consumed: ServersModule.Consumed = {};
  private readonly servers = new Lazy(
    () =>
      new (require('./servers') as typeof ServersModule).Servers(
        this.consumed,
        // This is what loads the client library.
        () => (require('./session') as typeof SessionModule).Session,
      ),
  );
  readonly providers = providers(
    async (editor, request) => (await this.servers.made?.ask(editor, request)) ?? null,
  );
  private readonly subscriptions: CompositeDisposable;

  constructor() {
    const command =
      (run: (servers: ServersModule.Servers, editor: TextEditor) => unknown) => (event: CommandEvent) =>
        run(this.servers.get(), editorOf(event));
    const refactorings = Object.entries(REFACTORINGS).map(
      ([name, theirs]) =>
        [`clojure:${name}`, command((servers, editor) => servers.refactor(editor, theirs))] as const,
    );
    this.subscriptions = new CompositeDisposable(
      observeEditors((editor) =>
        editor.observeGrammar(({ scopeName }) => scopeName.startsWith(CLOJURE) && this.servers.get()),
      ),
      atom.commands.add(CLOJURE_EDITOR, {
        ...Object.fromEntries(refactorings),
        'clojure:restart-language-server': command((servers, editor) => servers.restart(editor)),
        'clojure:show-language-server-log': command((servers, editor) => servers.showLog(editor)),
        'clojure:change-language-server-consent': command((servers, editor) => servers.changeConsent(editor)),
      }),
    );
  }

  consume<Name extends keyof ServersModule.Consumed>(
    name: Name,
    service: ServersModule.Consumed[Name],
  ): Disposable {
    // Once a package has been enabled twice, Pulsar hands it each service twice.
    const isNew = this.consumed[name] !== service;
    this.consumed[name] = service;
    if (isNew && name === 'registerLinter') this.servers.made?.attachLinter();
    return new Disposable(() => delete this.consumed[name]);
  }

  /** Resolves when every server process has ended. */
  async dispose(): Promise<void> {
    this.subscriptions.dispose();
    await this.servers.made?.dispose();
  }
}
