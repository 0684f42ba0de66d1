// Markdown tables, and the list of targets that ends a run.
const shown = (cell) => {
  if (typeof cell === 'string') return cell;
  return Number.isFinite(cell) ? String(Number(cell.toPrecision(3))) : '–';
};

const printRow = (...cells) => console.log(`| ${cells.map(shown).join(' | ')} |`);

function printHeading(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

const targets = [];

/** The bound is `{ atMost }` or `{ atLeast }`. */
function target(name, figure, { atMost, atLeast }) {
  const isMet = atMost === undefined ? figure >= atLeast : figure <= atMost;
  const bound = atMost === undefined ? `≥ ${shown(atLeast)}` : `≤ ${shown(atMost)}`;
  targets.push([name, figure, bound, isMet ? 'met' : 'MISSED']);
}

function printTargets() {
  if (targets.length === 0) return;
  printHeading('Target', 'Figure', 'Bound', 'Result');
  for (const row of targets) printRow(...row);
}

module.exports = { printRow, printHeading, target, printTargets };
