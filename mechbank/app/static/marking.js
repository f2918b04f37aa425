// A sheet's answers are saved and marked as they are typed; a student's pictures can be turned and enlarged.

import { isSaving, post } from "./server.js";

const PAUSE = 450;
const answers = document.querySelector(".answers");
const fields = [...document.querySelectorAll(".answers input")];
let timer = null;

// While a number is half typed, that it cannot be read yet is no news.
async function save(control, isFinished) {
  clearTimeout(timer);
  timer = null;
  const row = control.closest("tr");
  const address = control.matches("select") ? answers.dataset.verdict : answers.dataset.answer;
  const reply = await post(address, { task: row.dataset.task, code: row.dataset.code, value: control.value });
  const trouble = isFinished && reply.error ? reply.error : "";
  row.querySelector(".trouble").textContent = trouble;
  if (trouble) control.setAttribute("aria-invalid", "true");
  else control.removeAttribute("aria-invalid");
  show(reply);
}

async function saveByEye(form) {
  clearTimeout(timer);
  timer = null;
  const reply = await post(form.action, new FormData(form));
  form.querySelector(".trouble").textContent = reply.error ?? "";
  show(reply);
  if (reply.error) return;
  // Points are stored under their title, so renaming it now would store them twice.
  for (const row of form.querySelectorAll(".fields")) {
    if (row.querySelector("[name=points]").value) row.querySelector("[name=title]").readOnly = true;
  }
}

function show(reply) {
  for (const [id, html] of Object.entries(reply.pieces ?? {})) {
    const piece = document.getElementById(id);
    // An unchanged verdict is left alone, or a screen reader would read out the whole sheet.
    if (piece && piece.dataset.html !== html) piece.innerHTML = piece.dataset.html = html;
  }
}

function move(event) {
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !event.target.matches("input")) return;
  event.preventDefault();
  const next = fields[fields.indexOf(event.target) + step];
  if (next) {
    next.focus();
    next.select();
  } else if (step > 0) {
    document.querySelector("[data-after-answers], #by-eye [name=points]")?.focus();
    event.target.blur();
  }
}

if (answers) {
  answers.addEventListener("input", ({ target }) => {
    if (!target.matches("input")) return;
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE, target, false);
  });
  answers.addEventListener("change", ({ target }) => save(target, true));
  answers.addEventListener("keydown", move);
  addEventListener("beforeunload", (event) => (timer || isSaving()) && event.preventDefault());
}

const byEye = document.getElementById("by-eye");
byEye?.addEventListener("change", () => saveByEye(byEye));
byEye?.elements.comment.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(saveByEye, PAUSE, byEye);
});

// Drawn anew, because a rotation by CSS would not change the room that the picture takes.
function turn(frame) {
  const shown = frame.firstElementChild;
  const [width, height] = [shown.naturalWidth ?? shown.width, shown.naturalHeight ?? shown.height];
  const turned = Object.assign(document.createElement("canvas"), { width: height, height: width });
  const pen = turned.getContext("2d");
  pen.translate(height, 0);
  pen.rotate(Math.PI / 2);
  pen.drawImage(shown, 0, 0, width, height);
  shown.replaceWith(turned);
}

for (const figure of document.querySelectorAll(".viewer figure")) {
  const frame = figure.querySelector(".picture");
  figure.querySelector("[data-turn]").addEventListener("click", () => turn(frame));
  figure.querySelector("[data-zoom]").addEventListener("click", () => frame.classList.toggle("zoomed"));
}

document.querySelector(".viewer .found")?.scrollIntoView({ block: "nearest" });
document.querySelector(".item [autofocus]")?.select();
