// The user's own injection query, kept in step with the `injectionsFile` setting and with the file.
import { CompositeDisposable } from 'atom';
import fs from 'fs';
import os from 'os';
import path from 'path';
import type { Query } from 'web-tree-sitter';
import { compileUserQuery, QueryMistake } from '../../injections/compile';
import { readTextFile } from '../../text-file';
import { observeEditors } from '../grammars';
import { warn } from '../notices';
import type { Grammar } from '../internals/types';
import { onDidChangeSettings, setting } from '../settings';

const TITLE = 'Your Clojure injections are switched off until their file is mended';

export class UserInjections {
  private readonly subscriptions = new CompositeDisposable();
  private file = '';
  /** What the last reading gave, so that a save that is seen twice is reported once. */
  private text: string | Error = '';
  private compiled: { query: Query; text: string } | null | undefined;

  constructor(private readonly onDidChange: () => void) {
    this.subscriptions.add(
      onDidChangeSettings(['injectionsFile'], () => {
        this.watch();
        this.reload();
      }),
      observeEditors((editor) => editor.onDidSave(this.reload)),
    );
    this.watch();
    this.read();
  }

  /** Null where there is no file, or a mistake in it. The grammar's parser must have loaded. */
  queryFor(grammar: Grammar): { query: Query; text: string } | null {
    if (this.compiled !== undefined) return this.compiled;
    const { text } = this;
    this.compiled = null;
    if (typeof text !== 'string' || text === '') return null;
    try {
      this.compiled = { query: compileUserQuery(text, (query) => grammar.createQuerySync(query)), text };
    } catch (error) {
      if (!(error instanceof QueryMistake)) throw error;
      warn(TITLE, `${this.file}, line ${error.line}: ${error.message}`);
    }
    return this.compiled;
  }

  dispose(): void {
    this.subscriptions.dispose();
    if (this.file) fs.unwatchFile(this.file, this.reload);
    this.compiled?.query.delete();
  }

  private watch(): void {
    if (this.file) fs.unwatchFile(this.file, this.reload);
    const named = setting('injectionsFile')
      .trim()
      .replace(/^~(?=[\\/])/, () => os.homedir());
    this.file = named && path.resolve(atom.getConfigDirPath(), named);
    // Polling also sees a file that does not exist yet, and one that another program replaces.
    if (this.file) fs.watchFile(this.file, { persistent: false, interval: 1000 }, this.reload);
  }

  private readonly reload = (): void => {
    if (this.read()) this.onDidChange();
  };

  /** Whether anything changed. */
  private read(): boolean {
    let text: string | Error;
    try {
      text = this.file && readTextFile(this.file);
    } catch (error) {
      text = error as Error;
    }
    if (String(text) === String(this.text)) return false;
    if (typeof text !== 'string') warn(TITLE, `${this.file} cannot be read: ${text.message}`);
    this.text = text;
    this.compiled?.query.delete();
    this.compiled = undefined;
    return true;
  }
}
