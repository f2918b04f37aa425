"use strict";
const forms = [...document.forms];
const questionsOf = (form) => [...form.querySelectorAll("fieldset")];

function showCount(form) {
  const answered = form.querySelectorAll(":checked").length;
  form.querySelector(".count").textContent = `${answered} / ${questionsOf(form).length}`;
}

function markQuestion(question) {
  const chosen = question.querySelector(":checked");
  const key = question.querySelector(`[value="${question.dataset.key}"]`);
  const verdict = chosen === key ? "right" : chosen ? "wrong" : "blank";
  key.parentNode.className = "key";
  if (verdict === "wrong") chosen.parentNode.className = "mistake";
  question.querySelector(".why strong").textContent = document.body.dataset[verdict];
  return verdict === "right";
}

function setMarked(form, marked) {
  form.classList.toggle("marked", marked);
  for (const part of form.querySelectorAll(".why, .result")) part.hidden = !marked;
  for (const question of questionsOf(form)) question.disabled = marked;
}

function mark(form) {
  const byTopic = new Map();
  for (const question of questionsOf(form)) {
    const topic = question.dataset.topic;
    byTopic.set(topic, [...(byTopic.get(topic) || []), markQuestion(question)]);
  }
  const score = (marks) => `${marks.filter(Boolean).length} / ${marks.length}`;
  const result = form.querySelector(".result");
  result.querySelector("span").textContent = score([...byTopic.values()].flat());
  result.querySelector("ul").textContent = "";
  for (const [topic, marks] of byTopic) {
    result.querySelector("ul").appendChild(document.createElement("li")).textContent = `${topic}: ${score(marks)}`;
  }
  setMarked(form, true);
  result.focus();
  result.scrollIntoView();
}

// The options change places, so that a second try tests the subject and not where the tick was.
function restart(form) {
  for (const options of form.querySelectorAll(".options")) {
    const free = [...options.querySelectorAll("label:not([data-pinned])")];
    const shuffled = [];
    while (free.length) shuffled.push(...free.splice(Math.floor(Math.random() * free.length), 1));
    for (const label of [...shuffled, ...options.querySelectorAll("[data-pinned]")]) {
      label.className = "";
      label.firstChild.checked = false;
      options.appendChild(label);
    }
  }
  setMarked(form, false);
  showCount(form);
  window.scrollTo(0, 0);
}

forms.forEach((form, index) => {
  showCount(form);
  form.addEventListener("change", () => showCount(form));
  form.addEventListener("reset", () => restart(form));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    mark(form);
  });
  form.querySelector(".another")?.addEventListener("click", () => {
    form.hidden = true;
    forms[(index + 1) % forms.length].hidden = false;
    form.reset();
  });
});
