import type { Disposable, TextEditor } from 'atom';
import type { CommandOf, FeatureName } from '../commands';
import type { Grammar, LanguageMode } from './internals/types';

/** One feature's wiring to Pulsar. What it attaches lasts for as long as the grammar is this package's. */
export interface Feature {
  /** Called before the mode first parses. */
  attachToMode?(mode: LanguageMode, grammar: Grammar): Disposable;
  attachToEditor?(editor: TextEditor): Disposable;
  dispose?(): void;
}

/** A feature with rows in the table of commands. One that reads a tree is run once the parser has loaded. */
export interface FeatureWithCommands<Name extends FeatureName> extends Feature {
  run(command: CommandOf<Name>, editor: TextEditor): unknown;
}
