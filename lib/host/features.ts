// All that is needed only once a Clojure file is open.
import { CompositeDisposable, type Disposable, type TextEditor } from 'atom';
import { MOTIONS, OPERATIONS } from '../editing/commands';
import type { DeletingCommand, EditorCommand } from './commands';
import { applyMotion, applyOperation } from './editable-text';
import { observeEditors, usesOwnGrammar } from './grammars';
import { Highlighter } from './highlighting';
import { ClojureIndentation } from './indentation';
import type { ProseServices } from './injections/points';
import { indentEditor, indentMode } from './internals/auto-indent';
import { canParse } from './internals/trees';
import { modeOf, type Grammar, type LanguageMode } from './internals/types';
import { SelectionHistory } from './selection/history';
import { setting } from './settings';
import { commentStrictly, deleteStrictly } from './typing/strict-editing';
import { SyntaxTreeDock } from './inspector';

const isIn = <Table extends object>(table: Table, name: PropertyKey): name is keyof Table => name in table;

export class Features {
  readonly highlighter: Highlighter;
  private readonly indentation = new ClojureIndentation();
  private readonly dock = new SyntaxTreeDock();
  private readonly histories = new WeakMap<TextEditor, SelectionHistory>();
  private readonly subscriptions = new CompositeDisposable();

  constructor(prose: ProseServices) {
    this.highlighter = new Highlighter(prose);
    this.subscriptions.add(
      this.highlighter,
      this.dock,
      observeEditors((editor) => whileClojure(editor, () => this.attachToEditor(editor))),
    );
  }

  attachToMode(mode: LanguageMode, grammar: Grammar): Disposable {
    return new CompositeDisposable(
      this.highlighter.attach(mode, grammar),
      indentMode(mode, this.indentation),
    );
  }

  run(editor: TextEditor, command: EditorCommand): void {
    const { grammar } = modeOf(editor.getBuffer());
    if (!grammar) return;
    if (!canParse(editor.getBuffer())) {
      // Promises settle in order, so commands that had to wait keep theirs.
      void modeOf(editor.getBuffer()).ready.then(
        () => usesOwnGrammar(editor) && editor.isAlive() && this.run(editor, command),
      );
    } else if (isIn(MOTIONS, command)) applyMotion(editor, MOTIONS[command]);
    else if (isIn(OPERATIONS, command))
      applyOperation(editor, OPERATIONS[command], this.indentation.optionsFor(editor));
    else if (command === 'shrink-selection') this.historyOf(editor).shrink(editor);
    else this.historyOf(editor).expand(editor, this.highlighter.injectionsOf(grammar));
  }

  deleteStrictly(editor: TextEditor, command: DeletingCommand): boolean {
    return deleteStrictly(editor, command);
  }

  toggleSyntaxTree(): Promise<void> {
    return this.dock.toggle();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private historyOf(editor: TextEditor): SelectionHistory {
    const history = this.histories.get(editor) ?? new SelectionHistory();
    this.histories.set(editor, history);
    return history;
  }

  private attachToEditor(editor: TextEditor): Disposable {
    return new CompositeDisposable(
      this.historyOf(editor),
      indentEditor(editor, this.indentation),
      editor.onWillInsertText((event) => {
        if (event.text !== ';' || !setting('strictEditing')) return;
        if (commentStrictly(editor, this.indentation.optionsFor(editor))) event.cancel();
      }),
    );
  }
}

/** Keeps `attach` in force for as long as the editor uses this package's grammar. */
function whileClojure(editor: TextEditor, attach: () => Disposable): Disposable {
  let attached: Disposable | undefined;
  const observer = editor.observeGrammar(() => {
    attached?.dispose();
    attached = usesOwnGrammar(editor) ? attach() : undefined;
  });
  return new CompositeDisposable(observer, { dispose: () => attached?.dispose() });
}
