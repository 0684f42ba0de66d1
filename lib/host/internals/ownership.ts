// Pulsar holds one tree-sitter grammar per scope, and the last one added wins. While this package is active its
// grammar keeps the place of `source.clojure`; afterwards the bundled package gets it back.
import { CompositeDisposable, type Disposable, type TextBuffer } from 'atom';
import { CLOJURE, EDN, grammarsOf, isOwn, observeOwnGrammars, openBuffers } from '../grammars';
import { PACKAGE_NAME, warnOfMissingApi } from '../notices';
import { override } from './override';
import { modeOf, registry, type Grammar, type InjectionPoint } from './types';

const BUNDLED_PACKAGE = 'language-clojure';
const FEATURE = `precedence over ${BUNDLED_PACKAGE}`;

const isBundled = (grammar: Grammar | undefined): grammar is Grammar =>
  grammar?.packageName === BUNDLED_PACKAGE &&
  grammar.type === 'modern-tree-sitter' &&
  grammar.scopeName === CLOJURE;

const pointsOf = (grammar: Grammar): InjectionPoint[] =>
  Object.values(grammar.injectionPointsByType ?? {}).flat();

/** Injection points do not say whose they are, and other packages' must stay, so these are known by their code. */
function isBundledPoint(point: InjectionPoint): boolean {
  const code = String(Reflect.get(point, 'language'));
  return (
    code.includes('source-clojure-edn') || (point.type === 'list_lit' && /children\[1\].*js\*/s.test(code))
  );
}

/** Keeps a language that the user chose for the buffer. */
function reassign(buffer: TextBuffer): void {
  const chosen = registry().getAssignedLanguageId(buffer);
  const scope =
    chosen ?? (atom.project.getBuffers().includes(buffer) ? null : modeOf(buffer).grammar?.scopeName);
  if (scope && registry().assignLanguageMode(buffer, scope)) return;
  if (scope === EDN && registry().assignLanguageMode(buffer, CLOJURE)) return;
  registry().autoAssignLanguageMode(buffer);
}

interface SettingsFile {
  activate?(config: object): void;
  deactivate?(config: object): void;
}

/** Of two packages' defaults for one scope, the later also wins. The user's own settings beat both. */
function reapplyScopedSettings(): void {
  const { settings = [] } = (atom.packages.getLoadedPackage(PACKAGE_NAME) ?? {}) as {
    settings?: SettingsFile[];
  };
  for (const file of settings) {
    file.deactivate?.(atom.config);
    file.activate?.(atom.config);
  }
}

export class Ownership {
  private readonly subscriptions = new CompositeDisposable();
  private readonly places = registry().wasmTreeSitterGrammarsById;
  private own: Grammar | undefined;
  /** The bundled package's points that landed on this grammar, by node type. */
  private readonly withheld = new Map<string, InjectionPoint>();
  /** Other packages' points that landed on the bundled grammar. */
  private readonly borrowed = new Set<InjectionPoint>();

  constructor() {
    if (!this.places) warnOfMissingApi(FEATURE, 'wasmTreeSitterGrammarsById');
    this.subscriptions.add(
      observeOwnGrammars((grammar) => (grammar.scopeName === CLOJURE ? this.adopt(grammar) : undefined)),
      registry().onDidAddGrammar((grammar) => {
        if (isBundled(grammar) || isOwn(grammar)) this.claim();
      }),
      atom.packages.onDidActivatePackage(({ name }) => {
        if (name === BUNDLED_PACKAGE) reapplyScopedSettings();
      }),
      // Removing the bundled grammar empties the place, whoever holds it.
      atom.packages.onDidDeactivatePackage(({ name }) => {
        if (name === BUNDLED_PACKAGE) this.claim();
      }),
    );
    this.claim();
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const point of this.borrowed) this.own?.removeInjectionPoint(point);
    const bundled = this.bundled();
    if (this.places && bundled && atom.packages.isPackageActive(BUNDLED_PACKAGE)) {
      this.places[CLOJURE] ??= bundled;
    }
    for (const point of this.withheld.values()) {
      const present =
        bundled && pointsOf(bundled).some((other) => other.type === point.type && isBundledPoint(other));
      if (!present) bundled?.addInjectionPoint(point);
    }
    // Pulsar leaves open editors on a removed grammar, whose queries it has already freed.
    for (const buffer of openBuffers()) if (isOwn(modeOf(buffer).grammar)) reassign(buffer);
  }

  private bundled(): Grammar | undefined {
    return grammarsOf(atom.packages.getLoadedPackage(BUNDLED_PACKAGE)).find(isBundled);
  }

  private adopt(own: Grammar): Disposable {
    this.own = own;
    for (const point of pointsOf(own).filter(isBundledPoint)) {
      this.withheld.set(point.type, point);
      own.removeInjectionPoint(point);
    }
    // Later ones are refused, not removed: open editors run a point the moment that it is added.
    return override(FEATURE, own, 'addInjectionPoint', (add) => (point) => {
      if (isBundledPoint(point)) this.withheld.set(point.type, point);
      else add(point);
    });
  }

  private claim(): void {
    const { own, places } = this;
    if (!own || !places) return;
    const holder = places[CLOJURE];
    if (!holder?.scopeName || isBundled(holder)) places[CLOJURE] = own;
    const bundled = this.bundled();
    if (bundled) this.borrowPoints(bundled, own);
    for (const buffer of openBuffers()) if (isBundled(modeOf(buffer).grammar)) reassign(buffer);
  }

  private borrowPoints(bundled: Grammar, own: Grammar): void {
    for (const point of pointsOf(bundled)) {
      if (isBundledPoint(point) || pointsOf(own).includes(point)) continue;
      own.addInjectionPoint(point);
      this.borrowed.add(point);
      this.subscriptions.add(
        bundled.onDidRemoveInjectionPoint((removed) => {
          if (removed === point && this.borrowed.delete(point)) own.removeInjectionPoint(point);
        }),
      );
    }
  }
}
