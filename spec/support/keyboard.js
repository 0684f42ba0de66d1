// Presses keys as a browser reports them: events that Pulsar's keymap gets, then text input if it lets a key through.
const Module = require('module');
const path = require('path');
const LAYOUTS = require('./layouts');

const NAMED_KEYS = {
  ...Object.fromEntries(['Up', 'Down', 'Left', 'Right'].map((way) => [way.toLowerCase(), `Arrow${way}`])),
  ...Object.fromEntries(
    'Enter Tab Escape Backspace Delete Home End PageUp PageDown'
      .split(' ')
      .map((key) => [key.toLowerCase(), key]),
  ),
};
const LEVELS = ['unmodified', 'withShift', 'withAltGraph', 'withAltGraphShift'];
const MODIFIER_KEYS = { ctrl: 'Control', alt: 'Alt', shift: 'Shift', cmd: 'Meta', altGr: 'AltGraph' };

const realPlatform = process.platform;
const setPlatform = (value) => Object.defineProperty(process, 'platform', { value });
const systemKeyboard = () =>
  Module.createRequire(path.join(atom.getLoadSettings().resourcePath, 'package.json'))(
    '@pulsar-edit/keyboard-layout',
  );

class Keyboard {
  held = new Set();

  constructor(editor, platform = 'linux', layout = 'US') {
    this.platform = platform;
    this.layout = LAYOUTS[platform][layout] ?? layout;
    this.input = atom.views.getView(editor).querySelector('input');
    // Pulsar writes `data-grammar` when it draws, and keys are matched against that.
    atom.views.getView(editor).component.updateSync();
  }

  /** `ctrl-shift-f` as a physical key and modifiers. Null where the layout would need AltGr or Option beside another. */
  find(keystroke) {
    const [, prefix, name] = /^((?:(?:ctrl|alt|shift|cmd)-)*)(.+)$/s.exec(keystroke);
    const modifiers = prefix.split('-').filter(Boolean);
    if (name in NAMED_KEYS || name === ' ') return { code: NAMED_KEYS[name] ?? 'Space', modifiers };
    const character = modifiers.includes('shift') ? name.toUpperCase() : name;
    for (const [level, property] of LEVELS.entries()) {
      const code = Object.keys(this.layout).find((code) => this.layout[code][property] === character);
      if (!code) continue;
      if (level > 1 && modifiers.length > 0) return null;
      const needed = [
        level > 1 && (this.platform === 'darwin' ? 'alt' : 'altGr'),
        level % 2 === 1 && 'shift',
      ];
      return { code, modifiers: [...new Set([...modifiers, ...needed.filter(Boolean)])] };
    }
    return null;
  }

  canPress = (keystrokes) => keystrokes.split(' ').every((keystroke) => this.find(keystroke));

  /** Keystrokes as a keymap writes them. */
  press(keystrokes) {
    for (const keystroke of keystrokes.split(' ')) this.strike(this.find(keystroke));
    return this;
  }

  /** A character that the layout lacks comes as text alone, as from an input method. */
  type(text) {
    for (const character of text) {
      const key = this.find(character === '\n' ? 'enter' : character);
      if (key) this.strike(key);
      else this.insert(character);
    }
    return this;
  }

  strike({ code, modifiers }) {
    const pressed = modifiers.filter((modifier) => !this.held.has(modifier));
    for (const modifier of pressed) this.hold(modifier);
    this.down(code);
    this.send('keyup', this.keyOf(code), code);
    for (const modifier of pressed.toReversed()) this.release(modifier);
  }

  down(code, { repeat = false } = {}) {
    const key = this.keyOf(code);
    const isText = key.length === 1 && !this.held.has('ctrl') && !this.held.has('cmd');
    const isTakenByAlt = this.held.has('alt') && this.platform !== 'darwin';
    if (!this.send('keydown', key, code, repeat).defaultPrevented && isText && !isTakenByAlt)
      this.insert(key);
  }

  hold(modifier) {
    this.held.add(modifier);
    this.send('keydown', MODIFIER_KEYS[modifier], '');
    return this;
  }

  release(modifier) {
    this.held.delete(modifier);
    this.send('keyup', MODIFIER_KEYS[modifier], '');
    return this;
  }

  keyOf(code) {
    if (!(code in this.layout)) return code === 'Space' ? ' ' : code;
    const isThird = this.held.has(this.platform === 'darwin' ? 'alt' : 'altGr');
    return this.layout[code][LEVELS[2 * isThird + this.held.has('shift')]] ?? 'Dead';
  }

  insert(data) {
    this.input.dispatchEvent(
      Object.assign(new Event('textInput', { bubbles: true, cancelable: true }), { data }),
    );
  }

  /** The window hands the event to `atom.keymaps.handleKeyboardEvent`. */
  send(type, key, code, repeat = false) {
    const is = (modifier) => this.held.has(modifier);
    // Windows reports AltGr as Ctrl and Alt too.
    const isBoth = is('altGr') && this.platform === 'win32';
    const event = new KeyboardEvent(type, {
      ...{ key, code, repeat, bubbles: true, cancelable: true },
      ...{
        ctrlKey: is('ctrl') || isBoth,
        altKey: is('alt') || isBoth,
        shiftKey: is('shift'),
        metaKey: is('cmd'),
      },
      modifierAltGraph: is('altGr'),
    });
    this.asSystem(() => this.input.dispatchEvent(event));
    return event;
  }

  /** Lets the time for a chord's second key run out. The spec must have installed jasmine's clock. */
  wait(milliseconds) {
    this.asSystem(() => jasmine.clock().tick(milliseconds));
    return this;
  }

  asSystem(action) {
    const system = (Keyboard.system ??= systemKeyboard());
    const { getCurrentKeymap } = system;
    system.getCurrentKeymap = () => this.layout;
    setPlatform(this.platform);
    try {
      action();
    } finally {
      setPlatform(realPlatform);
      system.getCurrentKeymap = getCurrentKeymap;
    }
  }
}

module.exports = { Keyboard, LAYOUTS };
