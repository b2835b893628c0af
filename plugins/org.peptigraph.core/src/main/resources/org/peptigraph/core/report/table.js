"use strict";
// Draws each embedded table a page at a time, with search and sort. Cells are only ever set as text.
const PAGE = 25;
const HEADINGS = new Map([
  ["protein", ["Protein", "The accession."]],
  ["gene", ["Gene", "The gene's name."]],
  ["group", ["Group", "The group's rank. Proteins with the same number cannot be told apart."]],
  ["probability", ["Probability", "The chance that this one is present."]],
  ["group_probability", ["Group probability", "The chance that any protein of the group is present."]],
  ["score", ["Score", "The log-odds of being present. It still ranks probabilities that round to 1."]],
  ["q_value", ["q-value", "The lowest FDR at which this is found."]],
  ["decoy", ["Decoy", "A made-up entry that serves to estimate the FDR."]],
  ["peptides", ["Peptides", "The identified peptides that fit this protein."]],
  ["unique_peptides", ["Unique peptides", "The peptides that fit no other group."]],
  ["exact", ["Exact", "Whether the probability was computed exactly, and not by sampling."]],
  ["standard_error", ["Standard error", "The uncertainty of a sampled probability."]],
  ["found", ["Found", "Whether this is a target with a q-value of at most 1%."]],
]);

function format(value, type) {
  if (value === null) return "";
  if (type === "FLAG") return value ? "yes" : "no";
  if (type !== "REAL") return String(value);
  if (!Number.isFinite(value)) return value > 0 ? "\u221e" : "-\u221e";
  return value !== 0 && Math.abs(value) < 0.0001 ? value.toExponential(1) : String(value);
}

// Missing values come last either way, and equal ones stay in rank order.
function sorted(rows, column, direction) {
  const keyed = rows.map((row) => {
    const value = row[column.index];
    return { row, key: typeof value === "string" ? value.toLowerCase() || null : value };
  });
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === null || b === null) return (a === null) - (b === null);
    return a < b ? -direction : a > b ? direction : 0;
  });
  return keyed.map(({ row }) => row);
}

function mount(source) {
  const data = JSON.parse(source.textContent);
  const all = [...data.columns, ["found", "FLAG"]].map(([name, type], index) => ({ name, type, index }));
  const [decoy, found, exact] = ["decoy", "found", "exact"].map((name) => all.findIndex((c) => c.name === name));
  const names = all.filter((column) => column.type === "TEXT");
  const columns = [...new Set([...names, all[found], ...all])].filter(({ name, index }) => {
    if (name === "exact" || name === "standard_error") return data.rows.some((row) => row[exact] === 0);
    return data.rows.some((row) => (name === "decoy" ? row[index] : row[index] !== null && row[index] !== ""));
  });
  const view = document.getElementById("table").content.firstElementChild.cloneNode(true);
  const [search, choice, body, status, previous, next] =
    ["input", "select", "tbody", "[role=status]", ".previous", ".next"].map((part) => view.querySelector(part));
  let ordered = data.rows;
  let matching = [];
  let first = 0;

  function draw(from) {
    first = from;
    const last = Math.min(first + PAGE, matching.length);
    body.replaceChildren();
    for (const row of matching.slice(first, last)) {
      const line = body.insertRow();
      line.classList.toggle("not-found", !row[found]);
      for (const { type, index } of columns) {
        const cell = line.insertCell();
        cell.className = type;
        cell.textContent = format(row[index], type);
        if (type === "TEXT") cell.title = cell.textContent;
      }
    }
    const [start, end, total] = [first + 1, last, matching.length].map((n) => n.toLocaleString("en-US"));
    status.textContent = last ? `${start} to ${end} of ${total} ${source.dataset.rows}` : "Nothing matches.";
    previous.disabled = first === 0;
    next.disabled = last === matching.length;
  }

  // Any of several names matches, so that a list can be pasted in.
  function filter() {
    const words = search.value.toLowerCase().split(/[\s,;]+/).filter(Boolean);
    const shows = { all: () => true, targets: (row) => !row[decoy], found: (row) => row[found] }[choice.value];
    const isNamed = (row) => names.some(({ index }) => {
      const name = (row[index] ?? "").toLowerCase();
      return words.some((word) => name.includes(word));
    });
    matching = ordered.filter((row) => shows(row) && (words.length === 0 || isNamed(row)));
    draw(0);
  }

  for (const column of columns) {
    const heading = view.querySelector("thead tr").appendChild(document.createElement("th"));
    const button = heading.appendChild(document.createElement("button"));
    [button.textContent, button.title] = HEADINGS.get(column.name) ?? [column.name, ""];
    heading.className = column.type;
    heading.scope = "col";
    heading.onclick = () => {
      const ascends = heading.getAttribute("aria-sort") !== "ascending";
      view.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", ascends ? "ascending" : "descending");
      ordered = sorted(data.rows, column, ascends ? 1 : -1);
      filter();
    };
  }
  if (!columns.includes(all[decoy])) choice.querySelector("[value=all]").remove();
  search.oninput = choice.onchange = filter;
  previous.onclick = () => draw(first - PAGE);
  next.onclick = () => draw(first + PAGE);
  filter();
  source.after(view);
}

document.querySelectorAll("script[data-rows]").forEach(mount);
