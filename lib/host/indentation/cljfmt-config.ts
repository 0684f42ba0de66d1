// Finds the cljfmt configuration for a file. It is looked up on each use, so there is no watcher to go stale.
import type { TextBuffer } from 'atom';
import fs from 'fs';
import path from 'path';
import { styleFrom } from '../../indentation/config';
import { DEFAULT_STYLE, type Style } from '../../indentation/rules';
import { readData } from '../../syntax/data';
import { readTextFile } from '../../text-file';
import { warn } from '../notices';
import { withSourceOfText } from '../internals/trees';

const FILE_NAMES = ['.cljfmt.edn', 'cljfmt.edn'];

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    // A folder that may not be read, or a path that is not one, holds no configuration.
    return undefined;
  }
}

function nearestConfig(start: string): { file: string; version: string } | null {
  for (let folder = start; ; folder = path.dirname(folder)) {
    for (const file of FILE_NAMES.map((name) => path.join(folder, name))) {
      const stats = statOf(file);
      if (stats?.isFile()) return { file, version: `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` };
    }
    if (folder === path.dirname(folder)) return null;
  }
}

export class CljfmtConfigs {
  private readonly byFile = new Map<string, { version: string; style: Style }>();

  styleFor(buffer: TextBuffer): Style {
    const file = buffer.getPath();
    const folder = file ? path.dirname(file) : atom.project.getPaths()[0];
    const config = folder && path.isAbsolute(folder) ? nearestConfig(folder) : null;
    if (!config) return DEFAULT_STYLE;
    const known = this.byFile.get(config.file);
    if (known?.version === config.version) return known.style;

    let style: Style | undefined = DEFAULT_STYLE;
    try {
      style = withSourceOfText(buffer, readTextFile(config.file), (source) => styleFrom(readData(source)));
    } catch (error) {
      warn(
        'The cljfmt configuration is broken, so the default rules apply',
        `${config.file}, ${(error as Error).message}`,
      );
    }
    if (style) this.byFile.set(config.file, { version: config.version, style });
    return style ?? DEFAULT_STYLE;
  }
}
