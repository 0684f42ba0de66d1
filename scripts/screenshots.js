// `npm run screenshots`: docs/highlighting.png, from Pulsar's own scopes and stock themes, drawn by Chromium.
// Given a folder, it also draws there the syntax tree view, and the file SAMPLE in each stock syntax theme.
const { execFileSync } = require('child_process');
const fs = require('fs');
const path = require('path');
const { pathToFileURL } = require('url');
const { startEnvironment } = require('../spec/support/environment');
const { loadPulsar, sourceDir } = require('../spec/support/headless-pulsar');
const { scratchFolder } = require('../spec/support/scratch');

const ROOT = path.join(__dirname, '..');
const THEMES = (process.env.THEMES ?? 'one-dark-ui/one-dark-syntax one-light-ui/one-light-syntax').split(' ');
const STOCK_THEMES = ['one', 'atom', 'solarized', 'base16-tomorrow'].flatMap((family) =>
  ['dark', 'light'].map(
    (shade) => `one-${shade}-ui/${family}-${shade}-${family.startsWith('base16') ? 'theme' : 'syntax'}`,
  ),
);
const RAINBOW = 'language-clojure-treesitter.rainbowBrackets';
const PANEL = { width: 700, height: 410 };

const pause = () => new Promise((resolve) => setTimeout(resolve, 1_000));

async function editorHtml(editor, hasRainbow = false) {
  const { displayLayer } = editor;
  atom.config.set(RAINBOW, hasRainbow);
  // Injections are made once their rows have been drawn.
  displayLayer.getScreenLines();
  await pause();
  const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const lines = displayLayer.getScreenLines().map(({ lineText, tags }) => {
    let column = 0;
    const parts = tags.map((tag) => {
      if (displayLayer.isOpenTag(tag)) return `<span class="${displayLayer.classNameForTag(tag)}">`;
      return displayLayer.isCloseTag(tag) ? '</span>' : escaped(lineText.slice(column, (column += tag)));
    });
    return parts.join('');
  });
  const style = 'display:block; height:100vh; padding:12px; white-space:pre; font:14px/20px monospace';
  return `<atom-text-editor style="${style}">${lines.join('\n')}</atom-text-editor>`;
}

/** Every stylesheet that Pulsar has loaded with this pair of themes. */
async function stylesFor(themes) {
  atom.config.set('core.themes', themes.split('/'));
  await atom.themes.activateThemes();
  atom.packages.reloadActivePackageStyleSheets();
  const css = [...document.querySelectorAll('atom-styles style')]
    .map((style) => style.textContent)
    .join('\n');
  const font = (file) => fs.readFileSync(path.join(sourceDir, 'static', file)).toString('base64');
  return css.replace(
    /url\(['"]?(icons\/.+?\.woff)['"]?\)/g,
    (_, file) => `url(data:font/woff;base64,${font(file)})`,
  );
}

/** Each panel is a stylesheet and a body. */
function draw(panels, { width, height }, file) {
  const pages = Object.fromEntries(
    panels.map(([css, body], i) => [
      `${i}.html`,
      `<!doctype html><meta charset="utf-8"><style>${css}</style>${body}`,
    ]),
  );
  const frames = Object.keys(pages).map(
    (page) =>
      `<iframe src="${page}" width="${width}" height="${height}" style="border:0; float:left"></iframe>`,
  );
  const folder = scratchFolder({
    ...pages,
    'index.html': `<!doctype html><body style="margin:0">${frames.join('')}`,
  });
  const columns = Math.min(2, panels.length);
  const flags = [
    'headless',
    'disable-gpu',
    'hide-scrollbars',
    'no-first-run',
    'disable-background-networking',
    'disable-component-update',
    'disable-sync',
  ];
  if (process.getuid?.() === 0) flags.push('no-sandbox');
  flags.push(
    `user-data-dir=${scratchFolder()}`,
    `window-size=${width * columns},${height * Math.ceil(panels.length / columns)}`,
    `screenshot=${file}`,
  );
  execFileSync(
    process.env.CHROMIUM ?? 'chromium',
    [...flags.map((flag) => `--${flag}`), pathToFileURL(path.join(folder, 'index.html')).href],
    { stdio: 'ignore' },
  );
  console.log(`Drew ${file}`);
}

/** Without rainbow brackets on the left, and with them on the right. */
async function drawThemes(file, folder) {
  const editor = await atom.workspace.open(file);
  await editor.getBuffer().getLanguageMode().ready;
  const bodies = [await editorHtml(editor), await editorHtml(editor, true)];
  const size = { width: 800, height: 20 * editor.getLineCount() + 24 };
  for (const themes of STOCK_THEMES) {
    const css = await stylesFor(themes);
    draw(
      bodies.map((body) => [css, body]),
      size,
      path.resolve(folder, `${path.basename(themes)}.png`),
    );
  }
}

async function main(folder) {
  startEnvironment(await loadPulsar());
  await atom.packages.activatePackage(ROOT);
  const editor = await atom.workspace.open(path.join(ROOT, 'examples', 'tour.cljs'), {
    initialLine: 5,
    initialColumn: 16,
  });
  await editor.getBuffer().getLanguageMode().ready;
  const styles = [];
  for (const themes of THEMES) styles.push(await stylesFor(themes));
  const inEachTheme = (body) => styles.map((css) => [css, body]);
  draw(inEachTheme(await editorHtml(editor)), PANEL, path.join(ROOT, 'docs', 'highlighting.png'));
  if (!folder) return;

  await atom.commands.dispatch(atom.views.getView(atom.workspace), 'clojure:toggle-syntax-tree');
  await pause();
  const view = atom.workspace.getRightDock().getActivePaneItem().element.outerHTML;
  draw(
    inEachTheme(`<atom-workspace style="display:block">${view}</atom-workspace>`),
    { width: 420, height: 760 },
    path.resolve(folder, 'syntax-tree.png'),
  );
  await drawThemes(path.resolve(process.env.SAMPLE ?? editor.getPath()), folder);
}

main(process.argv[2]).then(() => process.exit());
