// Marked text: ¦ is a cursor and «…» a selection.

function unmark(marked) {
  const selections = [];
  let text = '';
  for (const part of marked.split(/([¦«»])/)) {
    if (part === '¦' || part === '«') selections.push({ start: text.length, end: text.length });
    else if (part === '»') selections.at(-1).end = text.length;
    else text += part;
  }
  return { text, selections };
}

const applyEdits = (text, edits) =>
  edits.reduceRight((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);

function mark(text, selections) {
  const marks = selections.map(({ start, end }) => ({
    start,
    end,
    text: start === end ? '¦' : `«${text.slice(start, end)}»`,
  }));
  return applyEdits(
    text,
    marks.sort((a, b) => a.start - b.start),
  );
}

module.exports = { unmark, mark, applyEdits };
