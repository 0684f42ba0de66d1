import { LIMITS, type Limit } from '../limits';

export const PACKAGE_NAME = 'language-clojure-treesitter';

const shown = new WeakMap<object, Set<string>>();

/** True the first time that it is asked about `topic` for `subject`. */
export function isNews(subject: object, topic: string): boolean {
  const topics = shown.get(subject) ?? new Set();
  shown.set(subject, topics);
  return topics.size < topics.add(topic).size;
}

/** Pulsar renders a notification's title as Markdown, so anything from a user's files goes in `detail`. */
export function warn(title: string, detail: string): void {
  atom.notifications.addWarning(title, { detail, dismissable: true });
}

export function warnOfMissingApi(feature: string, api: string): void {
  if (!isNews(atom, feature)) return;
  warn(
    `${PACKAGE_NAME}: ${feature} is unavailable`,
    `It needs ${api}, which Pulsar ${atom.getVersion()} lacks.`,
  );
}

const STANDING_DOWN: Record<Limit, (most: string) => string> = {
  lineLength: (most) => `Lines over ${most} characters are not highlighted`,
  injections: (most) => `Only ${most} embedded snippets, regexes and links are highlighted in one file`,
};

export function noteLimit(buffer: { getPath(): string | undefined }, limit: Limit): void {
  if (!isNews(buffer, limit)) return;
  atom.notifications.addInfo(STANDING_DOWN[limit](LIMITS[limit].toLocaleString('en')), {
    detail: buffer.getPath(),
  });
}
