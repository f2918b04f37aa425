// What forms do by themselves: keep their drafts, take dropped files, filter lists and show progress.

import { post, whenSaved } from "./server.js";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// Drafts and dependent fields

function refresh() {
  for (const element of all("[data-shown-for]")) {
    const [name, values] = element.dataset.shownFor.split(": ");
    element.hidden = !values.split(" ").includes(element.closest("form").elements[name].value);
  }
  for (const element of all("[data-ticked]")) {
    element.lastElementChild.textContent = all(`[name=${element.dataset.ticked}]:checked`).length;
  }
  for (const box of all("[data-all]")) {
    const members = membersOf(box);
    box.checked = members.every((member) => member.checked);
    box.indeterminate = !box.checked && members.some((member) => member.checked);
  }
}

function membersOf(box) {
  return all("[type=checkbox][name]", box.closest("fieldset"));
}

async function showParts(box) {
  const place = box.closest("[data-item]").querySelector(".task-parts");
  place.hidden = !box.checked;
  if (!box.checked || place.childElementCount) return;
  const reply = await fetch(box.dataset.parts);
  if (reply.ok) place.innerHTML = await reply.text();
}

const partsShown = Promise.allSettled(all("[data-parts]:checked").map(showParts));

document.addEventListener("input", async ({ target }) => {
  let form = target.form;
  if (target.matches("[data-all]")) {
    for (const member of membersOf(target)) {
      member.checked = target.checked;
      form = member.form;
    }
  }
  refresh();
  if (target.matches("[data-parts]")) showParts(target);
  if (target.matches("[data-filter]")) filter(target);
  else if (form?.dataset.draft) {
    await partsShown;
    post(form.dataset.draft, new FormData(form));
  }
});
refresh();

// Filtering

function filter(field) {
  const plain = (text) => text.toLowerCase().replace(/['’ʼ`]/g, "");
  const list = document.querySelector(field.dataset.filter);
  // Without their endings, so that «балка» finds «балок».
  const words = plain(field.value).split(/\s+/).map((word) => word.slice(0, Math.max(3, word.length - 2)));
  for (const item of all("[data-item]", list)) {
    const text = plain(`${item.dataset.item} ${item.textContent}`);
    item.hidden = !words.every((word) => text.includes(word));
  }
  const isEmpty = (element) => !element.querySelector("[data-item]:not([hidden])");
  for (const group of all("[data-group]", list)) group.hidden = isEmpty(group);
  list.querySelector("[data-none]").hidden = !isEmpty(list);
}

for (const field of all("[data-filter]")) {
  field.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
}

// Dropping files. A folder's files keep its name, since that often says whose they are.

async function* filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    yield new File([file], entry.fullPath.slice(1));
    return;
  }
  const reader = entry.createReader();
  let batch;
  do {
    batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (const child of batch) yield* filesIn(child);
  } while (batch.length);
}

async function dropped(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  if (!entries.some((entry) => entry.isDirectory)) return transfer.files;
  const found = new DataTransfer();
  for (const entry of entries) {
    for await (const file of filesIn(entry)) found.items.add(file);
  }
  return found.files;
}

async function upload(form) {
  if (!form.elements.files.files.length) return;
  form.querySelector("strong").textContent = form.dataset.busy;
  await whenSaved();
  form.submit();
}

// A file that misses its box goes to the page's only one. The browser would otherwise open it in place of the app.
function boxAt(event) {
  const boxes = all(".drop");
  return event.target.closest?.(".drop") ?? (boxes.length === 1 ? boxes[0] : null);
}

for (const form of all(".drop")) form.elements.files.addEventListener("change", () => upload(form));
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  for (const box of all(".drop")) box.classList.toggle("over", box === boxAt(event));
});
document.addEventListener("dragleave", () => all(".drop").forEach((box) => box.classList.remove("over")));
document.addEventListener("drop", async (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  const form = boxAt(event);
  if (!form) return;
  form.elements.files.files = await dropped(event.dataTransfer);
  upload(form);
});

// Progress

async function follow(card) {
  const [bar, doing] = [card.querySelector("progress"), card.querySelector("[role=status]")];
  let step;
  try {
    step = await (await fetch(card.dataset.progress)).json();
  } catch {
    doing.textContent = document.body.dataset.offline;
    return;
  }
  if (step.ended) return location.replace(location.href);
  if (step.total > 1) Object.assign(bar, { max: step.total, value: step.done });
  else bar.removeAttribute("value");
  if (step.doing && doing.matches("[data-doing]")) {
    doing.textContent = step.total > 1 ? `${step.doing}: ${step.done} / ${step.total}` : `${step.doing}…`;
  }
  setTimeout(follow, 300, card);
}

all("[data-progress]").forEach(follow);
