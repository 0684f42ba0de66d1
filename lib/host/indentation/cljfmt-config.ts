// Finds the cljfmt configuration for a file.
import type { TextBuffer } from 'atom';
import path from 'path';
import { styleFrom } from '../../indentation/config';
import { DEFAULT_STYLE, type Style } from '../../indentation/rules';
import { readData } from '../../syntax/data';
import { foldersAbove, ProjectFiles } from '../project-files';

const FILE_NAMES = ['.cljfmt.edn', 'cljfmt.edn'];

export class CljfmtConfigs {
  private readonly files = new ProjectFiles(
    'The cljfmt configuration is broken, so the default rules apply',
    (source) => styleFrom(readData(source)),
  );

  styleFor(buffer: TextBuffer): Style {
    for (const folder of foldersAbove(buffer)) {
      for (const name of FILE_NAMES) {
        const reading = this.files.read(buffer, path.join(folder, name));
        if (reading) return reading.value ?? DEFAULT_STYLE;
      }
    }
    return DEFAULT_STYLE;
  }
}
