// URIs of files inside jars: `jar:file:///lib.jar!/a/b.clj` and `zipfile:///lib.jar::a/b.clj`.
import path from 'path';

/** Recovers one after it has been treated as a path: joined to a folder, its slashes collapsed or turned. */
export function jarUriIn(text: string): string | null {
  const [, scheme, rest] =
    /(?:^|\/)(jar:file|zipfile):\/+(.+(?:!\/|::).+)$/.exec(text.replaceAll('\\', '/')) ?? [];
  return scheme && rest ? `${scheme}:///${rest}` : null;
}

/** Pulsar resolves a relative path against a project folder, and drops it if there is none. */
export const asOpenablePath = (file: string): string => (jarUriIn(file) ? path.sep + file : file);
